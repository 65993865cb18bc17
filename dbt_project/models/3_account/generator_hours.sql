-- The account of each generator, market and hour: what it could do, offered, was told to do and did.
with ancillary as (
    select distinct
        offers.generator_id,
        offers.market,
        offers.hour
    from {{ ref('ancillary_offers') }} as offers
    inner join {{ source('run', 'assessed_days') }} as days on offers.market_day = days.market_day
),

committed as (
    select
        committed.generator_id,
        committed.market,
        committed.hour,
        committed.commitment,
        committed.is_self_committed,
        committed.self_scheduled_mw,
        case when not runs.continues_yesterday then runs.from_hour end as run_from,
        runs.start_hour = committed.hour as started
    from {{ ref('committed_hours') }} as committed
    inner join {{ source('run', 'assessed_days') }} as days on committed.market_day = days.market_day
    left join {{ ref('runs') }} as runs
        on {{ same_market_day('committed', 'runs') }} and committed.hour between runs.from_hour and runs.last_hour
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    generators.party_id,
    generators.affiliates,
    generators.constrained_area,
    coalesce(committed.commitment, hours.commitment, 'economic') as commitment,
    case when committed.is_self_committed then 'self' when not committed.is_self_committed then 'iso' end
        as committed_by,
    generators.capability_mw,
    case when excused.hour is not null then excused.excused_mw when outages.market_day is not null then 0 end
        as excused_mw,
    {{ figure('generators.capability_mw - ' ~ absent_means('excused.excused_mw', 0)) }} as available_mw,
    {{ absent_means('offers.offered_mw', 0) }} as offered_mw,
    case when hours.scheduled_mw is not null then {{ absent_means('committed.self_scheduled_mw', 0) }} end
        as self_scheduled_mw,
    hours.scheduled_mw,
    hours.day_ahead_mw,
    hours.metered_mw,
    case when hours.market = 'RT' then coalesce(hours.metered_mw, hours.scheduled_mw) end as delivered_mw,
    {{ higher('-coalesce(hours.metered_mw, hours.scheduled_mw)', 0) }} as withdrawn_mw,
    committed.started is true as started,
    counted.hour is not null as is_counted_start,
    case when committed.started then down.down_hours end as down_hours,
    committed.run_from,
    hours.mitigated,
    offers.hour is not null as has_bid,
    offers.hour is not null or hours.has_schedule or ancillary.hour is not null as is_recorded,
    offers.schedule_type,
    (offers.min_gen_mw < 0 and offers.min_gen_cost < 0) is true as is_pump,
    {{ absent_means('offers.min_gen_mw', 0) }} as min_gen_mw,
    {{ absent_means('offers.min_gen_cost', 0) }} as min_gen_cost,
    {{ absent_means('starts.start_up_cost', 0) }} as start_up_cost,
    offers.min_run_hours,
    offers.start_up_hours,
    coalesce(generators.response_rate_mw_per_min, offers.ramp_mw_per_min) as response_rate_mw_per_min,
    prices.location,
    prices.lbmp,
    prices.congestion,
    generators.is_inferred or hours.is_inferred as is_inferred,
    hours.is_day_ahead_inferred
from {{ ref('scheduled_mw') }} as hours
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
inner join {{ ref('generator_prices') }} as prices on {{ same_hour('hours', 'prices') }}
left join {{ ref('assessed_offers') }} as offers on {{ same_hour('hours', 'offers') }}
left join ancillary on {{ same_hour('hours', 'ancillary') }}
left join committed on {{ same_hour('hours', 'committed') }}
left join {{ ref('counted_starts') }} as counted on {{ same_hour('hours', 'counted') }}
left join {{ ref('down_times') }} as down on {{ same_hour('hours', 'down') }}
left join {{ ref('start_up_bids') }} as starts on {{ same_hour('hours', 'starts') }}
left join {{ ref('outage_days') }} as outages on hours.market_day = outages.market_day
left join {{ ref('excused_outages') }} as excused on {{ same('hours', 'excused', ['generator_id', 'hour']) }}
