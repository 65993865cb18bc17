-- Every version of every determination, with the time from which it was known.
select
    determination_id,
    version,
    action,
    decided_on,
    from_day,
    to_day,
    hour,
    market,
    party_id,
    generator_id,
    location,
    component,
    penalty_id,
    value,
    {{ load_order() }} as load_order,
    {{ knowledge(end_of('decided_on'), 'determination_id') }}
from {{ source('inputs', 'determinations') }}
