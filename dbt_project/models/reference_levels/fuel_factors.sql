select
    cases.fuel_case,
    cases.rule_set,
    cases.generator_id,
    cases.market,
    cases.is_assessed,
    burned.observed_day,
    burned.observed_fuel,
    case
        when burned.observed_fuel != coalesce(cases.fuel, '') and histories.has_enough_on_own_fuel then null
        when cases.fuel_share = 0 then 1
        when indices.price > 0 then 1 - cases.fuel_share + cases.fuel_share * cases.fuel_price / indices.price
    end as fuel_factor
from {{ ref('fuel_cases') }} as cases
inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
inner join {{ ref('case_histories') }} as histories on cases.fuel_case = histories.fuel_case
inner join {{ ref('burned_fuels') }} as burned
    on
        {{ same('cases', 'burned', ['rule_set', 'generator_id', 'market']) }}
        and burned.observed_day between cases.market_day - rules.history_days and cases.market_day - 1
left join {{ ref('fuel_indices') }} as indices
    on
        {{ same('cases', 'indices', ['market_day', 'vintage']) }}
        and burned.observed_fuel = indices.fuel and burned.observed_day = indices.price_day
