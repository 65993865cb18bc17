-- 23.3.1.4.8: levels from agreed costs, and the ISO's estimates.
with stated as (
    select
        fuel_case,
        component,
        agreed_on,
        value,
        'cost_based' as method,
        false as is_outright,
        false as lacks_price_then
    from {{ ref('costed_levels') }}
    union all
    select
        fuel_case,
        component,
        agreed_on,
        value,
        method,
        true as is_outright,
        lacks_price_then
    from {{ ref('indexed_agreed_levels') }}
)

select
    fuel_case,
    component,
    method,
    agreed_on,
    value,
    lacks_price_then
from stated
qualify row_number() over (partition by fuel_case, component, method order by agreed_on desc, is_outright desc) = 1
