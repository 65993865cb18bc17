-- 23.3.1.4.1.1: each past hour in which a generator was dispatched or had an ancillary bid accepted, with every reason
-- for which a reference level may leave it out. fuel_use tells apart the fuels and prices of a day.
with accepted as (
    select
        market_day,
        generator_id,
        market,
        hour,
        scheduled_mw,
        self_scheduled_mw,
        is_self_committed,
        commitment,
        mitigated,
        is_inferred
    from {{ ref('committed_hours') }}
    where scheduled_mw > 0
    union all
    select distinct
        offers.market_day,
        offers.generator_id,
        offers.market,
        offers.hour,
        0 as scheduled_mw,
        0 as self_scheduled_mw,
        false as is_self_committed,
        coalesce(schedules.commitment, 'economic') as commitment,
        schedules.mitigated is true as mitigated,
        false as is_inferred
    from {{ ref('ancillary_offers') }} as offers
    left join {{ ref('hourly_schedules') }} as schedules on {{ same_hour('offers', 'schedules') }}
    where offers.is_accepted and (schedules.scheduled_mw > 0) is not true
),

carryovers as (
    select distinct
        generator_id,
        market,
        owed_hour as hour
    from {{ ref('next_day_hours') }}
    where started
)

select
    calendar.rule_set,
    hours.market_day as observed_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    case when submitted.hour is null then epoch(vintages.vintage) else -epoch(submitted.first_like_hour) end
        as fuel_use,
    hours.scheduled_mw,
    hours.self_scheduled_mw,
    hours.is_self_committed,
    hours.commitment in ('sre', 'oom') as is_out_of_merit,
    hours.commitment not in ('daru', 'sre', 'oom') and not hours.mitigated and constrained.is_binding is not true
        as is_competitive,
    calendar.is_eligible_hour,
    calendar.is_weekend,
    calendar.is_holiday,
    carryovers.generator_id is not null as completes_min_run,
    generators.is_inferred or hours.is_inferred as is_inferred
from accepted as hours
inner join {{ ref('rule_set_hours') }} as calendar on hours.hour = calendar.hour
inner join {{ ref('vintages') }} as vintages on {{ same('hours', 'vintages', ['market', 'hour']) }}
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
left join {{ ref('constrained_hours') }} as constrained
    on generators.constrained_area = constrained.area and {{ same('hours', 'constrained', ['market', 'hour']) }}
left join {{ ref('like_submissions') }} as submitted on {{ same_hour('hours', 'submitted') }}
left join carryovers on {{ same_hour('hours', 'carryovers') }}
