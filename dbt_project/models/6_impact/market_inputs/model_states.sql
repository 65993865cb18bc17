-- 23.3.2.2.2: how each generator ended the day before, by its schedule. `hours_in_state` is blank if that did not
-- change all day.
with day_before as (
    select
        markets.market_day,
        hours.generator_id,
        hours.market,
        hours.scheduled_mw,
        calendar.day_end_number - calendar.hour_number as hours_left,
        calendar.local_hour = 0 as is_first_hour
    from {{ ref('hourly_schedules') }} as hours
    inner join {{ ref('open_markets') }} as markets
        on hours.market_day + 1 = markets.market_day and hours.market = markets.market
    inner join {{ ref('calendar_hours') }} as calendar on hours.hour = calendar.hour
    where hours.scheduled_mw is not null
),

known_markets as (
    select distinct
        market_day,
        market
    from day_before
    where hours_left = 1
),

running as (
    select
        market_day,
        generator_id,
        market,
        scheduled_mw,
        hours_left,
        is_first_hour,
        hours_left
        = row_number() over (partition by market_day, generator_id, market order by hours_left) as is_in_last_run
    from day_before
    where scheduled_mw > 0
),

last_runs as (
    select
        market_day,
        generator_id,
        market,
        min(hours_left) - 1 as hours_off,
        count(*) filter (where is_in_last_run) as hours_on,
        bool_or(is_in_last_run and is_first_hour) as ran_all_day,
        max(scheduled_mw) filter (where hours_left = 1) as last_mw
    from running
    group by market_day, generator_id, market
)

select
    generators.market_day,
    generators.generator_id,
    known_markets.market,
    last_runs.last_mw is not null as was_on,
    case
        when last_runs.last_mw is null then last_runs.hours_off
        when not last_runs.ran_all_day then last_runs.hours_on
    end as hours_in_state,
    last_runs.last_mw
from {{ ref('generator_days') }} as generators
inner join known_markets on generators.market_day = known_markets.market_day
left join last_runs on {{ same_generator_day('generators', 'last_runs') }} and known_markets.market = last_runs.market
