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
)

select
    calendar.market_day,
    gaps.market,
    calendar.hour,
    count(*) as hours_fitted,
    {{ figure('median(gaps.gap_mw)') }} as unseen_mw
from {{ ref('calendar_hours') }} as calendar
inner join {{ ref('rulebook') }} as rules on calendar.market_day = rules.market_day
inner join gaps
    on
        calendar.local_hour = gaps.local_hour
        and gaps.market_day between calendar.market_day - rules.model_fit_days and calendar.market_day - 1
where calendar.is_assessed
group by calendar.market_day, gaps.market, calendar.hour
