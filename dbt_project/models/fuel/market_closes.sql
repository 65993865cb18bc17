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

-- Only prices that the day can read count, so its rows do not depend on the days assessed with it.
publications as (
    select distinct
        days.market_day,
        prices.published_at
    from {{ ref('active_days') }} as days
    inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
    left join {{ ref('area_windows') }} as areas on days.market_day = areas.market_day
    inner join {{ source('inputs', 'fuel_prices') }} as prices
        on days.market_day >= prices.date
            and prices.date + rules.fuel_price_carry_days
            >= least(days.market_day - rules.history_days, areas.first_day)
    where prices.published_at is not null
)

select
    closes.market_day,
    closes.market,
    closes.hour,
    closes.closes_at,
    coalesce(publications.published_at, {{ first_vintage() }}) as vintage
from closes
asof left join publications
    on closes.market_day = publications.market_day and closes.closes_at >= publications.published_at
