with bids as (
    select
        bids.market_day,
        bids.generator_id,
        bids.market,
        bids.hour,
        bids.upper_limit_mw,
        bids.min_gen_mw,
        bids.min_gen_cost,
        bids.start_up_cost,
        bids.ramp_mw_per_min,
        bids.schedule_type,
        bids.self_commit_mw,
        bids.min_run_hours,
        bids.min_down_hours,
        bids.start_up_hours,
        bids.max_stops
    from {{ ref('bid_terms') }} as bids
    inner join {{ ref('recent_days') }} as days on bids.market_day = days.market_day
),

schedules as (
    select
        schedules.market_day,
        schedules.generator_id,
        schedules.market,
        schedules.hour,
        schedules.scheduled_mw,
        schedules.actual_mw,
        schedules.commitment,
        schedules.started,
        schedules.mitigated,
        schedules.is_inferred
    from {{ ref('hourly_schedules') }} as schedules
    inner join {{ ref('recent_days') }} as days on schedules.market_day = days.market_day
),

present as (
    select
        market_day,
        generator_id,
        market,
        hour
    from bids
    union
    select
        market_day,
        generator_id,
        market,
        hour
    from schedules
    union
    select
        offers.market_day,
        offers.generator_id,
        offers.market,
        offers.hour
    from {{ source('inputs', 'ancillary_bids') }} as offers
    inner join {{ ref('recent_days') }} as days on offers.market_day = days.market_day
)

select
    present.market_day,
    present.generator_id,
    present.market,
    present.hour,
    bids.generator_id is not null as has_bid,
    bids.upper_limit_mw,
    bids.min_gen_mw,
    bids.min_gen_cost,
    bids.start_up_cost,
    bids.ramp_mw_per_min,
    bids.schedule_type,
    bids.self_commit_mw,
    bids.min_run_hours,
    bids.min_down_hours,
    bids.start_up_hours,
    bids.max_stops,
    case when schedules.generator_id is null then 0 else schedules.scheduled_mw end as scheduled_mw,
    schedules.actual_mw,
    coalesce(schedules.commitment, 'economic') as commitment,
    coalesce(schedules.started, false) as started,
    coalesce(schedules.mitigated, false) as mitigated,
    prices.location,
    prices.lbmp,
    prices.congestion,
    coalesce(constrained.is_binding, false) as is_binding,
    coalesce(constrained.is_storm_watch, false) as is_storm_watch,
    coalesce(schedules.is_inferred, false) as is_schedule_inferred,
    generators.is_inferred or coalesce(schedules.is_inferred, false) as is_inferred
from present
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('present', 'generators') }}
inner join {{ ref('generator_prices') }} as prices on {{ same_hour('present', 'prices') }}
left join bids on {{ same_hour('present', 'bids') }}
left join schedules on {{ same_hour('present', 'schedules') }}
left join {{ ref('constrained_hours') }} as constrained
    on generators.constrained_area = constrained.area and {{ same('present', 'constrained', ['market', 'hour']) }}
