with shortfalls as (
    select
        generator_id,
        market,
        hour,
        min_gen_mw,
        fsum(shortfall_ratio) as total_shortfall_ratio
    from {{ ref('shortfall_ratios') }}
    group by generator_id, market, hour, min_gen_mw
),

parts as (
    select
        bases.market_day,
        bases.generator_id,
        bases.market,
        bases.hour,
        bases.basis,
        levels.method,
        levels.reason,
        levels.value as start_up_level,
        greatest(min_gen.value * shortfalls.min_gen_mw * shortfalls.total_shortfall_ratio, 0) as next_day_cost,
        coalesce(verified.start_up_adder, 0) as verified_cost
    from {{ ref('fuel_bases') }} as bases
    inner join {{ source('run', 'assessed_days') }} as days on bases.market_day = days.market_day
    inner join
        {{ ref('level_requests') }} as requests
        on {{ same_market_day('bases', 'requests') }} and requests.is_published
    left join {{ ref('start_up_bids') }} as starts on {{ same_hour('bases', 'starts') }}
    left join {{ ref('component_levels') }} as levels
        on bases.fuel_case = levels.fuel_case
            and levels.component = 'start_up'
            and coalesce(starts.down_band, 0) = levels.band
    left join
        {{ ref('component_levels') }} as min_gen
        on bases.fuel_case = min_gen.fuel_case and min_gen.component = 'min_gen'
    left join shortfalls on {{ same_hour('bases', 'shortfalls') }}
    left join
        {{ ref('verified_cost_hours') }} as verified
        on {{ same_hour('bases', 'verified') }} and bases.basis = 'verified_costs'
),

-- Of fuel_test's two levels the higher counts, and there is none unless both are known.
highest as (
    select
        market_day,
        generator_id,
        market,
        hour,
        basis,
        method,
        {{ quotient_cents('start_up_level + next_day_cost + verified_cost') }} as value,
        case when next_day_cost > 0 then 'includes the next day''s expected net cost' else reason end as reason
    from parts
    qualify row_number() over (
            partition by generator_id, market, hour, basis
            order by start_up_level + next_day_cost desc nulls first, method, reason asc
        ) = 1
)

select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    value,
    method,
    reason
from highest
where value is not null
