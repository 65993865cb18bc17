-- The hours of the days assessed that each determination in force covers.
select
    ruled.market_day,
    ruled.generator_id,
    ruled.market,
    ruled.hour,
    ruled.determination_id,
    ruled.action,
    ruled.component,
    ruled.value,
    ruled.decided_on,
    ruled.load_order
from {{ ref('ruled_hours') }} as ruled
inner join {{ source('run', 'assessed_days') }} as days on ruled.market_day = days.market_day
where ruled.is_latest_version
