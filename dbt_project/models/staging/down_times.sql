with starters as (
    select generator_id from {{ source('inputs', 'bids') }}
    where start_up_cost is not null
    union
    select generator_id from {{ source('inputs', 'commitment_data') }}
),

hours as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.scheduled_mw,
        {{ hour_number('hours.hour') }} as hour_number
    from {{ ref('generator_hours') }} as hours
    inner join starters on hours.generator_id = starters.generator_id
),

running as (
    select
        generator_id,
        market,
        hour_number
    from hours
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
        hours.hour_number - rules.cold_start_hours as cold_hour_number,
        hours.hour_number - running.hour_number - 1 as hours_since_running
    from hours
    inner join {{ ref('rulebook') }} as rules on hours.market_day = rules.market_day
    asof left join
        running
        on {{ same('hours', 'running', ['generator_id', 'market']) }} and hours.hour_number > running.hour_number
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
        when seen.generator_id is not null then 3
        else 0
    end as down_band
from gaps
left join
    hours as seen
    on {{ same('gaps', 'seen', ['generator_id', 'market']) }} and gaps.cold_hour_number = seen.hour_number
