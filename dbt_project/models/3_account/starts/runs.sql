-- Each day's runs: the stretches of hours scheduled above zero, each with at most one start.
with running as (
    select
        market_day,
        generator_id,
        market,
        hour,
        stated_start,
        coalesce(actual_mw, scheduled_mw) > 0 as gave_output,
        {{ hour_number('hour') }}
        - row_number() over (partition by market_day, generator_id, market order by hour) as run_number
    from {{ ref('committed_hours') }}
    where scheduled_mw > 0
),

stretches as (
    select
        market_day,
        generator_id,
        market,
        min(hour) as from_hour,
        max(hour) as last_hour,
        min(hour) - to_hours(1) as hour_before,
        min(hour) filter (where stated_start) as stated_start_hour,
        arg_min_null(stated_start, hour) is null as first_hour_is_silent,
        bool_or(gave_output) as gave_output
    from running
    group by market_day, generator_id, market, run_number
),

preceded as (
    select
        stretches.market_day,
        stretches.generator_id,
        stretches.market,
        stretches.from_hour,
        stretches.last_hour,
        stretches.stated_start_hour,
        stretches.first_hour_is_silent,
        stretches.gave_output,
        -- A bid with no schedule row was scheduled at zero.
        case
            when schedules.hour is not null then schedules.scheduled_mw > 0
            when bids.hour is not null then false
        end as was_running
    from stretches
    left join {{ ref('hourly_schedules') }} as schedules
        on {{ same_series('stretches', 'schedules') }} and stretches.hour_before = schedules.hour
    left join {{ source('inputs', 'bids') }} as bids
        on {{ same_series('stretches', 'bids') }} and stretches.hour_before = bids.hour
)

select
    market_day,
    generator_id,
    market,
    from_hour,
    last_hour,
    coalesce(stated_start_hour, case when first_hour_is_silent and not was_running then from_hour end) as start_hour,
    was_running is true and stated_start_hour is null as continues_yesterday,
    gave_output
from preceded
