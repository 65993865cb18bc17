-- 23.3.1.1.1.2: real-time output beside dispatch: by interval where intervals are loaded for the hour, else from the
-- hourly schedule and meter.
with intervals as (
    select
        intervals.generator_id,
        calendar.hour,
        intervals.start,
        intervals.minutes,
        intervals.dispatch_mw,
        intervals.actual_mw
    from {{ source('inputs', 'dispatch_intervals') }} as intervals
    inner join {{ ref('calendar_hours') }} as calendar on {{ hour_number('intervals.start') }} = calendar.hour_number
    where calendar.is_assessed
),

readings as (
    select
        hours.market_day,
        hours.generator_id,
        hours.hour,
        hours.party_id,
        hours.affiliates,
        hours.response_rate_mw_per_min,
        hours.congestion,
        hours.is_inferred,
        coalesce(intervals.start, hours.hour) as start,
        coalesce(intervals.minutes, 60) as minutes,
        coalesce(intervals.dispatch_mw, hours.scheduled_mw) as dispatch_mw,
        coalesce(intervals.actual_mw, hours.metered_mw) as actual_mw,
        case when hours.excused_mw > 0 then hours.available_mw end as mw_left_by_outage,
        areas.is_binding is true as is_constrained
    from {{ ref('generator_hours') }} as hours
    left join intervals on {{ same('hours', 'intervals', ['generator_id', 'hour']) }}
    left join {{ ref('area_hours') }} as areas on {{ same_hour('hours', 'areas') }}
    where hours.market = 'RT'
)

select
    market_day,
    generator_id,
    hour,
    start,
    minutes,
    dispatch_mw,
    actual_mw,
    party_id,
    affiliates,
    response_rate_mw_per_min,
    congestion,
    is_inferred,
    is_constrained,
    -- An outage excuses only the output that the generator could no longer give.
    greatest(least(dispatch_mw, mw_left_by_outage) - actual_mw, 0) as shortfall_mw,
    greatest(actual_mw - dispatch_mw, 0) as excess_mw
from readings
where actual_mw is not null
