-- 23.3.1.4.4.3: the hours of the next day into which a start's minimum run time reaches.
with owed as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.started,
        hours.market = 'DA' or sre.hour is not null as may_bid_their_cost,
        unnest(range(
            calendar.day_end_number,
            least(
                calendar.hour_number + cast(ceil(hours.min_run_hours) as integer),
                {{ hour_number(day_start('calendar.market_day + 2')) }}
            )
        )) as hour_number
    from {{ ref('start_hours') }} as hours
    inner join {{ ref('calendar_hours') }} as calendar on hours.hour = calendar.hour
    left join {{ ref('hourly_schedules') }} as sre on {{ same_hour('hours', 'sre') }} and sre.commitment = 'sre'
    where calendar.hour_number + hours.min_run_hours > calendar.day_end_number
)

select
    market_day,
    generator_id,
    market,
    hour,
    started,
    may_bid_their_cost,
    hour_number,
    to_timestamp(hour_number * 3600) as owed_hour
from owed
