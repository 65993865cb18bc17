with owed as (
    select
        hours.generator_id,
        hours.market,
        hours.market_day + 1 as market_day,
        unnest(range(calendar.day_end_number, calendar.hour_number + cast(ceil(hours.min_run_hours) as integer)))
            as hour_number
    from {{ ref('commitment_hours') }} as hours
    inner join {{ ref('calendar_hours') }} as calendar on hours.hour = calendar.hour
    where hours.started and hours.min_run_hours > 0
)

select distinct
    owed.market_day,
    owed.generator_id,
    owed.market,
    calendar.hour
from owed
inner join {{ ref('calendar_hours') }} as calendar on {{ same('owed', 'calendar', ['market_day', 'hour_number']) }}
