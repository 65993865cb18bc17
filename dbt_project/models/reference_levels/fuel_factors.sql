with burned as (
    select
        rule_set,
        generator_id,
        market,
        observed_day,
        observed_fuel,
        count(*) filter (
            where scheduled_mw > 0 and is_competitive and is_eligible_hour and not is_weekend and not is_holiday
        ) as eligible_hours,
        bool_or(is_inferred and coalesce(scheduled_mw > 0, false)) as is_inferred
    from {{ ref('history_hours') }}
    group by rule_set, generator_id, market, observed_day, observed_fuel
),

windows as (
    select
        cases.fuel_case,
        cases.market_day,
        cases.rule_set,
        cases.generator_id,
        cases.market,
        cases.vintage,
        cases.is_assessed,
        cases.fuel_price,
        cases.fuel_share,
        burned.observed_day,
        burned.observed_fuel,
        burned.is_inferred,
        burned.observed_fuel != coalesce(cases.fuel, '')
        and sum(case when burned.observed_fuel = cases.fuel then burned.eligible_hours else 0 end)
            over (partition by cases.fuel_case)
        >= rules.sufficient_hours as is_other_fuel
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
    inner join burned
        on
            {{ same('cases', 'burned', ['rule_set', 'generator_id', 'market']) }}
            and burned.observed_day between cases.market_day - rules.history_days and cases.market_day - 1
)

select
    windows.fuel_case,
    windows.rule_set,
    windows.generator_id,
    windows.market,
    windows.is_assessed,
    windows.observed_day,
    windows.observed_fuel,
    windows.is_inferred,
    case
        when windows.is_other_fuel then null
        when windows.fuel_share = 0 then 1
        when indices.price > 0 then 1 - windows.fuel_share + windows.fuel_share * windows.fuel_price / indices.price
    end as fuel_factor
from windows
left join {{ ref('fuel_indices') }} as indices
    on
        {{ same('windows', 'indices', ['market_day', 'vintage']) }}
        and windows.observed_fuel = indices.fuel and windows.observed_day = indices.price_day
