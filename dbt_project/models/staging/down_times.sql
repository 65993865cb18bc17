with hours as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour
    from {{ ref('commitment_hours') }} as hours
    left join {{ ref('commitment_days') }} as standing on {{ same_generator_day('hours', 'standing') }}
    where hours.start_up_cost is not null or standing.generator_id is not null
),

running as (
    select
        generator_id,
        market,
        hour
    from {{ ref('hourly_schedules') }}
    where scheduled_mw > 0
),

gaps as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        rules.hot_start_hours,
        rules.cold_start_hours,
        {{ hour_number('hours.hour') }} - rules.cold_start_hours as cold_hour_number,
        {{ hour_number('hours.hour') }} - {{ hour_number('running.hour') }} - 1 as hours_since_running
    from hours
    inner join {{ ref('rulebook') }} as rules on hours.market_day = rules.market_day
    asof left join running on {{ same('hours', 'running', ['generator_id', 'market']) }} and hours.hour > running.hour
),

recorded as (
    {% for relation in [source('inputs', 'bids'), source('inputs', 'schedules'), source('inputs', 'ancillary_bids')] %}
        select
            generator_id,
            market,
            hour
        from {{ relation }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- With no run on record, a start is cold only if the record goes back far enough to say so.
cold as (
    select distinct
        gaps.generator_id,
        gaps.market,
        gaps.hour
    from gaps
    inner join {{ ref('calendar_hours') }} as calendar on gaps.cold_hour_number = calendar.hour_number
    inner join recorded on {{ same('gaps', 'recorded', ['generator_id', 'market']) }} and calendar.hour = recorded.hour
    where coalesce(gaps.hours_since_running >= gaps.cold_start_hours, true)
)

select
    gaps.market_day,
    gaps.generator_id,
    gaps.market,
    gaps.hour,
    case when gaps.hours_since_running < gaps.cold_start_hours then gaps.hours_since_running end as down_hours,
    case
        when gaps.hours_since_running < gaps.hot_start_hours then 1
        when gaps.hours_since_running < gaps.cold_start_hours then 2
        when cold.generator_id is not null then 3
        else 0
    end as down_band
from gaps
left join cold on {{ same_hour('gaps', 'cold') }}
