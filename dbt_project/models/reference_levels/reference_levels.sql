with case_levels as (
    select
        fuel_case,
        'incremental' as component,
        from_mw,
        to_mw,
        value,
        method,
        reason
    from {{ ref('incremental_levels') }}
    union all
    select
        fuel_case,
        component,
        null as from_mw,
        null as to_mw,
        value,
        method,
        reason
    from {{ ref('component_levels') }}
    where component != 'start_up'
),

-- Of fuel_test's two levels the higher counts, and there is none unless both are known.
period_levels as (
    select
        periods.market_day,
        periods.generator_id,
        periods.market,
        periods.basis,
        periods.from_hour,
        periods.to_hour,
        levels.component,
        levels.from_mw,
        levels.to_mw,
        levels.method,
        levels.reason,
        cast(
            levels.value
            + case levels.component
                when 'incremental' then periods.incremental_adder when 'min_gen' then periods.min_gen_adder else 0
            end as decimal(18, 2)
        ) as value
    from {{ ref('basis_periods') }} as periods
    inner join case_levels as levels on periods.fuel_case = levels.fuel_case
    qualify
        row_number() over (
            partition by
                periods.generator_id, periods.market, periods.basis, periods.from_hour, levels.component, levels.from_mw
            order by levels.value desc, periods.is_alternative asc
        ) = 1
        and count(*)
            over (
                partition by
                    periods.generator_id,
                    periods.market,
                    periods.basis,
                    periods.from_hour,
                    levels.component,
                    levels.from_mw
            )
        = case when periods.basis = 'fuel_test' then 2 else 1
        end
),

block_runs as (
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        to_hour,
        from_mw,
        to_mw,
        value,
        method,
        reason,
        row_number() over (partition by generator_id, market, basis, component, from_hour order by from_mw)
        - row_number()
            over (
                partition by generator_id, market, basis, component, from_hour, value, method, reason order by from_mw
            )
            as run_number
    from period_levels
),

start_up_runs as (
    select
        levels.market_day,
        levels.generator_id,
        levels.market,
        levels.basis,
        levels.hour,
        calendar.next_hour,
        levels.value,
        levels.method,
        levels.reason,
        calendar.hour_number - row_number() over (
            partition by
                levels.market_day,
                levels.generator_id,
                levels.market,
                levels.basis,
                levels.value,
                levels.method,
                levels.reason
            order by levels.hour
        ) as run_number
    from {{ ref('start_up_levels') }} as levels
    inner join {{ ref('calendar_hours') }} as calendar on levels.hour = calendar.hour
),

merged as (
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        to_hour,
        min(from_mw) as from_mw,
        max(to_mw) as to_mw,
        value,
        method,
        reason
    from block_runs
    group by market_day, generator_id, market, basis, component, from_hour, to_hour, value, method, reason, run_number
    union all
    select
        market_day,
        generator_id,
        market,
        basis,
        'start_up' as component,
        min(hour) as from_hour,
        max(next_hour) as to_hour,
        null as from_mw,
        null as to_mw,
        value,
        method,
        reason
    from start_up_runs
    group by market_day, generator_id, market, basis, value, method, reason, run_number
),

histories as (
    select
        requests.market_day,
        requests.generator_id,
        requests.market,
        cast(count(*) as integer) as history_days
    from {{ ref('level_requests') }} as requests
    inner join {{ ref('rulebook') }} as rules on requests.market_day = rules.market_day
    inner join {{ ref('participations') }} as past
        on
            {{ same('requests', 'past', ['generator_id', 'market']) }}
            and past.market_day between requests.market_day - rules.history_days and requests.market_day - 1
    group by requests.market_day, requests.generator_id, requests.market
),

inferred as (
    select distinct
        cases.market_day,
        cases.generator_id,
        cases.market
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('case_histories') }} as histories on cases.fuel_case = histories.fuel_case
    where histories.is_inferred
)

select
    merged.market_day,
    merged.generator_id,
    merged.market,
    merged.basis,
    merged.component,
    merged.from_hour,
    merged.to_hour,
    merged.from_mw,
    merged.to_mw,
    merged.value,
    merged.method,
    merged.reason,
    coalesce(histories.history_days, 0) as history_days,
    merged.method in ('bid_based', 'lbmp_based') and inferred.generator_id is not null as is_inferred
from merged
left join histories on {{ same_market_day('merged', 'histories') }}
left join inferred on {{ same_market_day('merged', 'inferred') }}
