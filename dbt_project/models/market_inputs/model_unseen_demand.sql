with loads as (
    select
        hour,
        coalesce(max(load_mw) filter (where zone = 'NYCA'), sum(load_mw)) as load_mw
    from {{ source('inputs', 'loads') }}
    group by hour
),

imports as (
    select
        hour,
        coalesce(max(net_import_mw) filter (where zone = 'NYCA'), sum(net_import_mw)) as net_import_mw
    from {{ source('inputs', 'imports') }}
    group by hour
),

scheduled as (
    select
        market_day,
        market,
        hour,
        sum(scheduled_mw) as scheduled_mw
    from {{ ref('generator_hours') }}
    group by market_day, market, hour
    having count(scheduled_mw) = count(*)
),

gaps as (
    select
        scheduled.market_day,
        scheduled.market,
        calendar.local_hour,
        scheduled.scheduled_mw - loads.load_mw + coalesce(imports.net_import_mw, 0) as gap_mw
    from scheduled
    inner join {{ ref('calendar_hours') }} as calendar on scheduled.hour = calendar.hour
    inner join loads on scheduled.hour = loads.hour
    left join imports on scheduled.hour = imports.hour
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
    coalesce(carried.carried_mw, 0) as carried_mw,
    {{ figure('windows.median_mw + coalesce(carried.carried_mw, 0)') }} as unseen_mw
from {{ ref('calendar_hours') }} as calendar
inner join windows on {{ same('calendar', 'windows', ['market_day', 'local_hour']) }}
inner join carried on {{ same('windows', 'carried', ['market_day', 'market']) }}
group by calendar.market_day, windows.market, calendar.hour, windows.median_mw, carried.carried_mw
