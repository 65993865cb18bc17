-- Every version of every index price, with the time from which it was known.
select
    fuel,
    date,
    published_at,
    version,
    price,
    {{ knowledge(known_from('published_at'), 'fuel, date, published_at') }},
    min({{ known_from('published_at') }}) over (partition by fuel, date) as first_published_at,
    -- A price that is loaded again with no time is taken as the newest word on its day.
    published_at is null and version > 1 as is_undated_correction
from {{ source('inputs', 'fuel_prices') }}
