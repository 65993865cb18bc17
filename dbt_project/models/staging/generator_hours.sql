with present as (
    select
        market_day,
        generator_id,
        market,
        hour
    from {{ source('inputs', 'bids') }}
    union
    select
        market_day,
        generator_id,
        market,
        hour
    from {{ source('inputs', 'schedules') }}
    union
    select
        market_day,
        generator_id,
        market,
        hour
    from {{ source('inputs', 'ancillary_bids') }}
),

inferred as (
    select
        guesses.generator_id,
        guesses.market,
        guesses.hour,
        guesses.scheduled_mw,
        guesses.commitment,
        guesses.scheduled_mw > 0 and earlier.scheduled_mw <= 0 as started
    from {{ ref('inferred_schedules') }} as guesses
    left join {{ ref('inferred_schedules') }} as earlier
        on
            {{ same('guesses', 'earlier', ['generator_id', 'market']) }}
            and {{ hour_number('guesses.hour') }} - 1 = {{ hour_number('earlier.hour') }}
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
    coalesce(bids.min_run_hours, standing.min_run_hours) as min_run_hours,
    coalesce(bids.min_down_hours, standing.min_down_hours) as min_down_hours,
    coalesce(bids.start_up_hours, standing.start_up_hours) as start_up_hours,
    coalesce(bids.max_stops, standing.max_stops) as max_stops,
    case when inferred.generator_id is null then coalesce(schedules.scheduled_mw, 0) else inferred.scheduled_mw end
        as scheduled_mw,
    schedules.actual_mw,
    coalesce(schedules.commitment, inferred.commitment, 'economic') as commitment,
    coalesce(schedules.started, inferred.started, false) as started,
    coalesce(schedules.mitigated, false) as mitigated,
    prices.location,
    prices.lbmp,
    prices.congestion,
    coalesce(constrained.is_binding, false) as is_binding,
    coalesce(constrained.is_storm_watch, false) as is_storm_watch,
    not(
        coalesce(schedules.commitment in ('daru', 'sre', 'oom') or schedules.mitigated, false)
        or coalesce(constrained.is_binding, false)
    ) as is_competitive,
    schedules.generator_id is null and inferred.generator_id is not null as is_schedule_inferred,
    generators.is_inferred or (schedules.generator_id is null and inferred.generator_id is not null) as is_inferred
from present
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('present', 'generators') }}
inner join {{ ref('generator_prices') }} as prices on {{ same_hour('present', 'prices') }}
left join {{ source('inputs', 'bids') }} as bids on {{ same_hour('present', 'bids') }}
left join {{ source('inputs', 'schedules') }} as schedules on {{ same_hour('present', 'schedules') }}
left join inferred on {{ same_hour('present', 'inferred') }}
left join {{ ref('commitment_days') }} as standing on {{ same_generator_day('bids', 'standing') }}
left join {{ ref('constrained_hours') }} as constrained
    on generators.constrained_area = constrained.area and {{ same('present', 'constrained', ['market', 'hour']) }}
