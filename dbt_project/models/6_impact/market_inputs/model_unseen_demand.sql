-- 23.3.2.2.2: the backcast's one fitted term: by how much scheduled generation exceeded load less imports, as the
-- median for that hour of the clock over earlier days, plus the part of yesterday's departure from those medians that
-- tends to last.
with scheduled as (
    select
        schedules.market_day,
        schedules.market,
        schedules.hour,
        sum(schedules.scheduled_mw) as scheduled_mw
    from {{ ref('hourly_schedules') }} as schedules
    inner join {{ ref('recent_days') }} as days on schedules.market_day = days.market_day
    group by schedules.market_day, schedules.market, schedules.hour
    having count(schedules.scheduled_mw) = count(*)
),

gaps as (
    select
        scheduled.market_day,
        scheduled.market,
        calendar.local_hour,
        scheduled.scheduled_mw - loads.load_mw + loads.net_import_mw as gap_mw
    from scheduled
    inner join {{ ref('calendar_hours') }} as calendar on scheduled.hour = calendar.hour
    inner join {{ ref('state_loads') }} as loads on scheduled.hour = loads.hour
),

windows as (
    select
        days.market_day,
        gaps.market,
        gaps.market_day as earlier_day,
        gaps.local_hour,
        gaps.gap_mw,
        {{ figure('median(gaps.gap_mw) over (partition by days.market_day, gaps.market, gaps.local_hour)') }}
            as median_mw
    from {{ source('run', 'assessed_days') }} as days
    inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
    inner join gaps on gaps.market_day between days.market_day - rules.model_fit_days and days.market_day - 1
),

departures as (
    select
        market_day,
        market,
        earlier_day,
        {{ figure('avg(gap_mw - median_mw)') }} as departure_mw
    from windows
    group by market_day, market, earlier_day
),

lags as (
    select
        departures.market_day,
        departures.market,
        sum({{ wide('departures.departure_mw') }} * day_before.departure_mw) as lagged_products,
        sum({{ wide('departures.departure_mw') }} * departures.departure_mw) as squares,
        max(departures.departure_mw) filter (where departures.earlier_day = departures.market_day - 1) as last_mw
    from departures
    left join departures as day_before
        on {{ same('departures', 'day_before', ['market_day', 'market']) }}
            and departures.earlier_day - 1 = day_before.earlier_day
    group by departures.market_day, departures.market
),

-- Wind and virtual positions last for days, so yesterday's departure carries over by its autocorrelation.
carried as (
    select
        market_day,
        market,
        case when lagged_products > 0 then {{ figure('lagged_products / squares * last_mw') }} end as carried_mw
    from lags
)

select
    calendar.market_day,
    windows.market,
    calendar.hour,
    count(*) as hours_fitted,
    windows.median_mw,
    {{ absent_means('carried.carried_mw', 0) }} as carried_mw,
    {{ figure('windows.median_mw + ' ~ absent_means('carried.carried_mw', 0)) }} as unseen_mw
from {{ ref('calendar_hours') }} as calendar
inner join windows on {{ same('calendar', 'windows', ['market_day', 'local_hour']) }}
inner join carried on {{ same('windows', 'carried', ['market_day', 'market']) }}
group by calendar.market_day, windows.market, calendar.hour, windows.median_mw, carried.carried_mw
