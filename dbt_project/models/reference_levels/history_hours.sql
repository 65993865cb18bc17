with accepted as (
    select
        market_day,
        generator_id,
        market,
        hour,
        scheduled_mw,
        commitment,
        started,
        mitigated,
        is_inferred
    from {{ ref('hourly_schedules') }}
    where scheduled_mw > 0
    union all
    select distinct
        offers.market_day,
        offers.generator_id,
        offers.market,
        offers.hour,
        0 as scheduled_mw,
        coalesce(schedules.commitment, 'economic') as commitment,
        false as started,
        coalesce(schedules.mitigated, false) as mitigated,
        false as is_inferred
    from {{ ref('ancillary_offers') }} as offers
    left join {{ ref('hourly_schedules') }} as schedules on {{ same_hour('offers', 'schedules') }}
    where offers.is_accepted and coalesce(schedules.scheduled_mw, 0) <= 0
)

select
    calendar.rule_set,
    hours.market_day as observed_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    coalesce(used.fuel, generators.fuel, '') as observed_fuel,
    hours.scheduled_mw,
    hours.started,
    hours.commitment in ('sre', 'oom') as is_out_of_merit,
    not(hours.commitment in ('daru', 'sre', 'oom') or hours.mitigated or coalesce(constrained.is_binding, false))
        as is_competitive,
    calendar.is_eligible_hour,
    calendar.is_weekend,
    calendar.is_holiday,
    carryovers.generator_id is not null as completes_min_run,
    generators.is_inferred or hours.is_inferred as is_inferred
from accepted as hours
inner join {{ ref('rule_set_hours') }} as calendar on hours.hour = calendar.hour
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
left join {{ ref('constrained_hours') }} as constrained
    on generators.constrained_area = constrained.area and {{ same('hours', 'constrained', ['market', 'hour']) }}
left join {{ ref('fuel_submission_fates') }} as used on {{ same_hour('hours', 'used') }} and used.is_used
left join {{ ref('min_run_carryovers') }} as carryovers on {{ same_hour('hours', 'carryovers') }}
