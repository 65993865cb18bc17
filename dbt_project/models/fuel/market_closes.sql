with closes as (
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
),

publications as (
    select distinct published_at from {{ source('inputs', 'fuel_prices') }}
    where published_at is not null
)

select
    closes.market_day,
    closes.market,
    closes.hour,
    closes.closes_at,
    coalesce(publications.published_at, {{ first_vintage() }}) as vintage
from closes
asof left join publications on closes.closes_at >= publications.published_at
