with costs as (
    select
        cases.fuel_case,
        cases.fuel_price,
        costs.agreed_on,
        costs.heat_rate,
        costs.start_up_fuel_mmbtu,
        costs.start_up_other_cost,
        coalesce(costs.min_gen_heat_rate, costs.heat_rate) as min_gen_heat_rate,
        coalesce({{ wide('costs.emissions_rate') }} * costs.allowance_price, 0)
        + coalesce(costs.vom, 0) as other_cost_usd_per_mwh
    from {{ ref('fuel_cases') }} as cases
    inner join
        {{ source('inputs', 'cost_data') }} as costs
        on cases.generator_id = costs.generator_id and cases.market_day > costs.agreed_on
    qualify row_number() over (partition by cases.fuel_case order by costs.agreed_on desc, costs.version desc) = 1
),

stated as (
    {% for component, heat, other in [
        ('incremental', 'heat_rate', 'other_cost_usd_per_mwh'),
        ('min_gen', 'min_gen_heat_rate', 'other_cost_usd_per_mwh'),
        ('start_up', 'start_up_fuel_mmbtu', 'coalesce(start_up_other_cost, 0)'),
    ] %}
        select
            fuel_case,
            '{{ component }}' as component,
            'cost_based' as method,
            agreed_on,
            false as is_outright,
            case when {{ heat }} > 0 then {{ wide(heat) }} * fuel_price else 0 end + {{ other }} as value
        from costs
        {{ 'where coalesce(start_up_fuel_mmbtu, start_up_other_cost) is not null' if component == 'start_up' }}
        union all
    {% endfor %}
    select
        cases.fuel_case,
        agreed.component,
        agreed.method,
        agreed.agreed_on,
        true as is_outright,
        agreed.value
    from {{ ref('fuel_cases') }} as cases
    inner join
        {{ source('inputs', 'agreed_levels') }} as agreed
        on cases.generator_id = agreed.generator_id and cases.market_day > agreed.agreed_on
    qualify row_number() over (
            partition by cases.fuel_case, agreed.component, agreed.method
            order by agreed.agreed_on desc, agreed.version desc
        ) = 1
)

select
    fuel_case,
    component,
    method,
    {{ cents('value') }} as value
from stated
qualify row_number() over (partition by fuel_case, component, method order by agreed_on desc, is_outright desc) = 1
