-- Every version of each generator's cost data, with the time from which it was known.
select
    generator_id,
    agreed_on,
    version,
    heat_rate,
    coalesce(min_gen_heat_rate, heat_rate) as min_gen_heat_rate,
    {{ absent_means(wide('emissions_rate') ~ ' * allowance_price', 0) }}
    + {{ absent_means('vom', 0) }} as other_cost_usd_per_mwh,
    coalesce(start_up_fuel_mmbtu, start_up_other_cost) is not null as has_start_up_costs,
    {{ absent_means('start_up_fuel_mmbtu', 0) }} as start_up_fuel_mmbtu,
    {{ absent_means('start_up_other_cost', 0) }} as start_up_other_cost,
    {{ knowledge(end_of('agreed_on'), 'generator_id, agreed_on') }}
from {{ source('inputs', 'cost_data') }}
