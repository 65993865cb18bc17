-- Every version of every fuel submission, with the time from which it was known.
select
    market_day,
    generator_id,
    market,
    hour,
    submitted_at,
    version,
    fuel,
    price,
    channel,
    {{ knowledge('submitted_at', 'generator_id, market, hour, submitted_at') }}
from {{ source('inputs', 'fuel_submissions') }}
