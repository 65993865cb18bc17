-- Every version of every level that was stated outright, with the time from which it was known.
select
    generator_id,
    component,
    method,
    agreed_on,
    version,
    value,
    fuel_price,
    {{ knowledge(end_of('agreed_on'), 'generator_id, component, method, agreed_on') }}
from {{ source('inputs', 'agreed_levels') }}
