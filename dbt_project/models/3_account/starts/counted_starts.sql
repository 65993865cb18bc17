-- The starts that a guarantee covers.
with day_ahead as (
    select
        market_day,
        generator_id,
        from_hour,
        last_hour,
        start_hour,
        continues_yesterday
    from {{ ref('runs') }}
    where market = 'DA'
),

real_time as (
    select
        runs.market_day,
        runs.generator_id,
        runs.start_hour,
        count(day_ahead.from_hour) > 0 as meets_day_ahead_run,
        -- Yesterday's day-ahead start, which real time makes only after midnight.
        bool_or(day_ahead.continues_yesterday and yesterday.start_hour is not null) is true
        and count(earlier.from_hour) = 0 as is_yesterdays
    from {{ ref('runs') }} as runs
    inner join {{ source('run', 'assessed_days') }} as days on runs.market_day = days.market_day
    left join day_ahead
        on {{ same_generator_day('runs', 'day_ahead') }}
        and runs.from_hour <= day_ahead.last_hour and runs.last_hour >= day_ahead.from_hour
    left join day_ahead as yesterday
        on day_ahead.generator_id = yesterday.generator_id and day_ahead.from_hour - to_hours(1) = yesterday.last_hour
    left join {{ ref('runs') }} as earlier
        on {{ same_series('runs', 'earlier') }}
        and yesterday.start_hour <= earlier.last_hour and runs.from_hour > earlier.last_hour
    where runs.market = 'RT' and runs.start_hour is not null and runs.gave_output
    group by runs.market_day, runs.generator_id, runs.start_hour
),

day_ahead_counts as (
    select
        market_day,
        generator_id,
        count(start_hour) as starts
    from day_ahead
    group by market_day, generator_id
)

select
    day_ahead.market_day,
    day_ahead.generator_id,
    'DA' as market,
    day_ahead.start_hour as hour
from day_ahead
inner join {{ source('run', 'assessed_days') }} as days on day_ahead.market_day = days.market_day
where day_ahead.start_hour is not null
union all
select
    real_time.market_day,
    real_time.generator_id,
    'RT' as market,
    real_time.start_hour as hour
from real_time
left join day_ahead_counts on {{ same_generator_day('real_time', 'day_ahead_counts') }}
where not real_time.is_yesterdays
qualify row_number() over (
    partition by real_time.market_day, real_time.generator_id
    order by real_time.meets_day_ahead_run desc, real_time.start_hour asc
) > {{ absent_means('day_ahead_counts.starts', 0) }}
