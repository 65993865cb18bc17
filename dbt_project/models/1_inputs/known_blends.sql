-- Every version of every blend's shares, with the time from which it was known.
select
    blend,
    fuel,
    valid_from,
    version,
    share,
    {{ knowledge(known_from('published_at'), 'blend, fuel, valid_from') }}
from {{ source('inputs', 'fuel_blends') }}
