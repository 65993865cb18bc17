-- 23.3.1.4.7.7: when each market closed for each hour.
select
    calendar.market_day,
    'DA' as market,
    calendar.hour,
    timezone(
        'America/New_York', cast(calendar.market_day - 1 as timestamp) + to_hours(rules.day_ahead_close_hour)
    ) as closes_at
from {{ ref('calendar_hours') }} as calendar
inner join {{ ref('active_days') }} as days on calendar.market_day = days.market_day
inner join {{ ref('rulebook') }} as rules on calendar.market_day = rules.market_day
union all
select
    calendar.market_day,
    'RT' as market,
    calendar.hour,
    calendar.hour - to_minutes(rules.real_time_close_minutes) as closes_at
from {{ ref('calendar_hours') }} as calendar
inner join {{ ref('active_days') }} as days on calendar.market_day = days.market_day
inner join {{ ref('rulebook') }} as rules on calendar.market_day = rules.market_day
