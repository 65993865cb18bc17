-- 23.3.1.4.1.3: heat rate times the fuel price, plus emissions times the allowance price, plus other variable costs,
-- from the latest cost data known at the close.
with costs as (
    select
        cases.fuel_case,
        cases.fuel_price,
        costs.agreed_on,
        costs.heat_rate,
        costs.min_gen_heat_rate,
        costs.other_cost_usd_per_mwh,
        costs.has_start_up_costs,
        costs.start_up_fuel_mmbtu,
        costs.start_up_other_cost
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('known_costs') }} as costs
        on cases.generator_id = costs.generator_id and {{ is_seen('cases', 'costs') }}
    qualify row_number() over (partition by cases.fuel_case order by costs.agreed_on desc) = 1
)

{% for component, heat, other in [
    ('incremental', 'heat_rate', 'other_cost_usd_per_mwh'),
    ('min_gen', 'min_gen_heat_rate', 'other_cost_usd_per_mwh'),
    ('start_up', 'start_up_fuel_mmbtu', 'start_up_other_cost'),
] %}
    select
        fuel_case,
        '{{ component }}' as component,
        agreed_on,
        {{ cents('case when ' ~ heat ~ ' > 0 then ' ~ wide(heat) ~ ' * fuel_price else 0 end + ' ~ other) }} as value
    from costs
    {{ 'where has_start_up_costs' if loop.last else 'union all' }}
{% endfor %}
