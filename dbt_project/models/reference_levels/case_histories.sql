select
    cases.fuel_case,
    sum(case when burned.observed_fuel = cases.fuel then burned.eligible_hours else 0 end)
    >= rules.sufficient_hours as has_enough_on_own_fuel,
    bool_or(burned.is_inferred) as is_inferred
from {{ ref('fuel_cases') }} as cases
inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
inner join {{ ref('burned_fuels') }} as burned
    on
        {{ same('cases', 'burned', ['rule_set', 'generator_id', 'market']) }}
        and burned.observed_day between cases.market_day - rules.history_days and cases.market_day - 1
group by cases.fuel_case, rules.sufficient_hours
