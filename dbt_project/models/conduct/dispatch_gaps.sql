with intervals as (
    select
        intervals.generator_id,
        calendar.market_day,
        calendar.hour,
        intervals.start,
        intervals.minutes,
        intervals.dispatch_mw,
        intervals.actual_mw
    from {{ source('inputs', 'dispatch_intervals') }} as intervals
    inner join {{ ref('calendar_hours') }} as calendar on {{ hour_number('intervals.start') }} = calendar.hour_number
    where calendar.is_assessed
),

interval_hours as (
    select distinct
        generator_id,
        hour
    from intervals
),

readings as (
    select
        generator_id,
        market_day,
        hour,
        start,
        minutes,
        dispatch_mw,
        actual_mw
    from intervals
    union all
    select
        hours.generator_id,
        hours.market_day,
        hours.hour,
        hours.hour as start,
        60 as minutes,
        hours.scheduled_mw as dispatch_mw,
        hours.actual_mw
    from {{ ref('assessed_hours') }} as hours
    left join interval_hours on {{ same('hours', 'interval_hours', ['generator_id', 'hour']) }}
    where hours.market = 'RT' and hours.actual_mw is not null and interval_hours.hour is null
)

select
    readings.market_day,
    readings.generator_id,
    readings.hour,
    readings.start,
    readings.minutes,
    readings.dispatch_mw,
    readings.actual_mw,
    generators.party_id,
    generators.affiliates,
    generators.response_rate_mw_per_min,
    generators.is_inferred,
    prices.congestion,
    -- An outage excuses only the output that the generator could no longer give.
    greatest(least(readings.dispatch_mw, generators.capability_mw - excused.excused_mw) - readings.actual_mw, 0)
        as shortfall_mw,
    greatest(readings.actual_mw - readings.dispatch_mw, 0) as excess_mw,
    coalesce(constrained.is_binding, false) as is_constrained
from readings
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('readings', 'generators') }}
inner join
    {{ ref('generator_prices') }} as prices
    on {{ same('readings', 'prices', ['generator_id', 'hour']) }} and prices.market = 'RT'
left join {{ ref('excused_outages') }} as excused on {{ same('readings', 'excused', ['generator_id', 'hour']) }}
left join {{ ref('constrained_hours') }} as constrained
    on generators.constrained_area = constrained.area and constrained.market = 'RT' and readings.hour = constrained.hour
