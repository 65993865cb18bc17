-- 23.3.1.1.2: the assessed days for which outage data is loaded.
select distinct days.market_day
from {{ source('run', 'assessed_days') }} as days
inner join {{ source('inputs', 'outages') }} as outages
    on outages.start < {{ day_start('days.market_day + 1') }}
    and coalesce(
        outages."end" > {{ day_start('days.market_day') }}, outages.start >= {{ day_start('days.market_day') }}
    )
