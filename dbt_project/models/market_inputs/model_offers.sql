-- A schedule inferred from the day's posted prices must not reach the model, or the backcast would see them.
with start_ups as (
    select
        bids.generator_id,
        bids.market,
        bids.hour,
        bids.start_up_cost,
        first_value(bids.start_up_cost) over (
            partition by bids.market_day, bids.generator_id, bids.market order by bids.hour
        ) as first_start_up_cost
    from {{ ref('start_up_bids') }} as bids
    inner join {{ source('run', 'assessed_days') }} as days on bids.market_day = days.market_day
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    generators.zone,
    generators.round_trip_efficiency,
    hours.min_gen_mw,
    hours.min_gen_cost,
    hours.min_run_hours,
    hours.min_down_hours,
    hours.start_up_hours,
    hours.max_stops,
    coalesce(hours.upper_limit_mw, hours.scheduled_mw) as upper_limit_mw,
    coalesce(hours.ramp_mw_per_min, generators.response_rate_mw_per_min) as ramp_mw_per_min,
    coalesce(
        hours.start_up_cost,
        case when hours.is_schedule_inferred then start_ups.first_start_up_cost else start_ups.start_up_cost end
    ) as start_up_cost,
    not hours.has_bid or hours.schedule_type = 'self_fixed' as is_fixed,
    case
        when not hours.has_bid then hours.scheduled_mw
        when hours.schedule_type in ('self_fixed', 'self_flexible') then coalesce(hours.self_commit_mw, 0)
        when not hours.is_schedule_inferred and hours.commitment != 'economic' and hours.scheduled_mw > 0 then 0
    end as must_run_mw,
    case
        when hours.is_schedule_inferred then null
        when hours.min_gen_cost < 0 then hours.scheduled_mw != 0
        else hours.scheduled_mw > 0
    end as is_scheduled,
    case when not hours.is_schedule_inferred then hours.started end as started,
    hours.lbmp
from {{ ref('generator_hours') }} as hours
inner join {{ ref('open_markets') }} as markets on {{ same('hours', 'markets', ['market_day', 'market']) }}
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
left join start_ups on {{ same_hour('hours', 'start_ups') }}
where hours.has_bid or hours.scheduled_mw != 0
