-- 23.3.1.4.4: each hour's start-up level: that of its down time, plus the net cost expected on the next day where the
-- minimum run time reaches into it.
with shortfalls as (
    select
        generator_id,
        market,
        hour,
        is_corrected,
        min_gen_mw,
        case when count(shortfall_ratio) = count(*) then fsum(shortfall_ratio) end as total_shortfall_ratio
    from {{ ref('shortfall_ratios') }}
    where min_gen_mw > 0
    group by generator_id, market, hour, is_corrected, min_gen_mw
),

cases as (
    select
        market_day,
        generator_id,
        market,
        hour,
        basis,
        start_up_adder,
        fuel_case
    from {{ ref('level_hours') }}
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        basis,
        start_up_adder,
        alternative_case as fuel_case
    from {{ ref('level_hours') }}
    where alternative_case is not null
),

parts as (
    select
        cases.market_day,
        cases.generator_id,
        cases.market,
        cases.hour,
        cases.basis,
        levels.method,
        levels.reason,
        starts.hour is not null as is_bid,
        levels.value + cases.start_up_adder as start_up_level,
        case
            when shortfalls.hour is null then 0
            else {{ higher('min_gen.value * shortfalls.min_gen_mw * shortfalls.total_shortfall_ratio', 0) }}
        end as next_day_cost
    from cases
    left join {{ ref('start_up_bids') }} as starts on {{ same_hour('cases', 'starts') }}
    left join {{ ref('component_levels') }} as levels
        on cases.fuel_case = levels.fuel_case and levels.component = 'start_up'
        and {{ absent_means('starts.down_band', 0) }} = levels.band
    left join {{ ref('component_levels') }} as min_gen
        on cases.fuel_case = min_gen.fuel_case and min_gen.component = 'min_gen'
    left join shortfalls
        on {{ same_hour('cases', 'shortfalls') }}
        and shortfalls.is_corrected = (cases.basis in ('corrected', 'verified_costs'))
),

levels as (
    select
        market_day,
        generator_id,
        market,
        hour,
        basis,
        method,
        is_bid,
        {{ quotient_cents('start_up_level + next_day_cost') }} as value,
        {{ cents('start_up_level') }} as lowest_value,
        case
            when start_up_level is null then 'no reference level'
            when next_day_cost is null then 'no prices or levels for the next day''s expected cost'
            when next_day_cost > 0 then 'includes the next day''s expected net cost'
            else reason
        end as reason
    from parts
)

select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    value,
    lowest_value,
    method,
    reason
from levels
where basis != 'fuel_test' and (is_bid or value is not null)
union all
-- The higher of the fuel test's two levels counts, and an unknown one may be the higher.
select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    value,
    max(coalesce(value, lowest_value)) over (partition by generator_id, market, hour) as lowest_value,
    method,
    reason
from levels
where basis = 'fuel_test'
qualify row_number() over (
    partition by generator_id, market, hour order by value desc nulls first, method asc, reason asc
) = 1
