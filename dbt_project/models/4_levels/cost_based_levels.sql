-- 23.3.1.4.1.3: the level from costs agreed in consultation, at the fuel price in use.
select
    periods.market_day,
    periods.generator_id,
    periods.market,
    periods.basis,
    levels.component,
    min(periods.from_hour) as first_hour,
    levels.value,
    cases.fuel,
    cases.fuel_price,
    levels.agreed_on
from {{ ref('basis_periods') }} as periods
inner join {{ ref('fuel_cases') }} as cases on periods.fuel_case = cases.fuel_case
inner join {{ ref('stated_levels') }} as levels on periods.fuel_case = levels.fuel_case and levels.method = 'cost_based'
where periods.basis in ('as_run', 'corrected')
group by
    periods.market_day, periods.generator_id, periods.market, periods.basis, levels.component, levels.value,
    cases.fuel, cases.fuel_price, levels.agreed_on
