-- The latest version of each determination.
select
    determination_id,
    action,
    decided_on,
    from_day,
    to_day,
    hour,
    party_id,
    generator_id,
    location,
    penalty_id,
    value,
    annual_rate,
    premium,
    {{ load_order() }} as load_order
from {{ source('inputs', 'determinations') }}
qualify version = max(version) over (partition by determination_id)
