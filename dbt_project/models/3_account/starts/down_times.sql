-- 23.3.1.4.4.1: how long a generator had been off line, from the end of its last known hour of running.
with records as (
    select
        days.market_day,
        days.generator_id,
        days.market,
        min(earlier.first_hour) as first_hour
    from {{ ref('participations') }} as days
    inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
    inner join {{ ref('participations') }} as earlier
        on {{ same_series('days', 'earlier') }}
        and earlier.market_day between days.market_day - rules.down_time_days and days.market_day
    group by days.market_day, days.generator_id, days.market
),

gaps as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        rules.hot_start_hours,
        rules.cold_start_hours,
        case
            when runs.market_day >= hours.market_day - rules.down_time_days
                then greatest({{ hour_number('hours.hour') }} - {{ hour_number('runs.last_hour') }} - 1, 0)
        end as down_hours,
        {{ hour_number('hours.hour') }} - {{ hour_number('records.first_hour') }} as hours_on_record
    from {{ ref('start_hours') }} as hours
    inner join {{ ref('rulebook') }} as rules on hours.market_day = rules.market_day
    inner join records on {{ same_market_day('hours', 'records') }}
    asof left join {{ ref('runs') }} as runs
        on {{ same_series('hours', 'runs') }} and hours.hour > coalesce(runs.start_hour, runs.from_hour)
)

select
    market_day,
    generator_id,
    market,
    hour,
    down_hours,
    case
        when down_hours < hot_start_hours then 1
        when down_hours < cold_start_hours then 2
        -- With no run on record, a start is cold only if the record goes back far enough to say so.
        when down_hours is not null or hours_on_record >= cold_start_hours then 3
        else 0
    end as down_band
from gaps
