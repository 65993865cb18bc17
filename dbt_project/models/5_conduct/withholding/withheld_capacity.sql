-- 23.3.1.1.2: the MW that each generator withheld: those that it had and did not offer, and those priced out of the
-- market.
with hours as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.party_id,
        hours.affiliates,
        hours.capability_mw,
        hours.offered_mw,
        hours.excused_mw,
        hours.available_mw,
        hours.has_bid,
        hours.scheduled_mw,
        greatest(hours.scheduled_mw, hours.delivered_mw, 0) as produced_mw,
        (hours.schedule_type in ('self_fixed', 'self_flexible')) is true as commits_itself,
        outages.market_day is not null as has_outage_data,
        case
            when hours.is_pump then 'bid to pump'
            when
                not hours.has_bid and day_ahead.offered_mw > 0
                and day_ahead.start_up_hours > rules.model_quick_start_hours
                then 'offered day-ahead, and too slow for real time'
        end as exemption
    from {{ ref('generator_hours') }} as hours
    inner join {{ ref('open_markets') }} as markets on {{ same('hours', 'markets', ['market_day', 'market']) }}
    inner join {{ ref('rulebook') }} as rules on hours.market_day = rules.market_day
    left join {{ ref('outage_days') }} as outages on hours.market_day = outages.market_day
    left join {{ ref('generator_hours') }} as day_ahead
        on {{ same('hours', 'day_ahead', ['generator_id', 'hour']) }} and day_ahead.market = 'DA'
    where hours.capability_mw is not null
),

-- A commitment cost that keeps a generator off withholds all that it offered.
priced_out as (
    select
        hours.generator_id,
        hours.market,
        hours.hour,
        pieces.is_inferred,
        pieces.is_sure and hours.scheduled_mw is not null as is_sure,
        pieces.component != 'incremental' as keeps_it_off,
        case
            when pieces.component = 'incremental'
                then greatest(least(pieces.to_mw, hours.available_mw) - greatest(pieces.from_mw, hours.produced_mw), 0)
            when hours.produced_mw = 0 and not hours.commits_itself then least(hours.offered_mw, hours.available_mw)
            else 0
        end as mw
    from hours
    inner join {{ ref('withholding_pieces') }} as pieces on {{ same_hour('hours', 'pieces') }}
    where pieces.component in ('incremental', 'min_gen', 'start_up')
),

economic as (
    select
        generator_id,
        market,
        hour,
        greatest(max(mw) filter (where is_sure and keeps_it_off), sum(mw) filter (where is_sure and not keeps_it_off))
            as least_mw,
        greatest(max(mw) filter (where keeps_it_off), sum(mw) filter (where not keeps_it_off)) as most_mw,
        bool_or(is_inferred and is_sure) as is_inferred
    from priced_out
    group by generator_id, market, hour
),

unoffered as (
    select
        market_day,
        generator_id,
        market,
        hour,
        party_id,
        affiliates,
        capability_mw,
        offered_mw,
        excused_mw,
        exemption,
        has_outage_data,
        greatest(offered_mw, produced_mw) as unoffered_from_mw,
        case when exemption is null then greatest(available_mw - greatest(offered_mw, produced_mw), 0) else 0 end as mw,
        has_bid or scheduled_mw is not null as is_accounted_for
    from hours
)

select
    unoffered.market_day,
    unoffered.generator_id,
    unoffered.market,
    unoffered.hour,
    unoffered.party_id,
    unoffered.affiliates,
    unoffered.capability_mw,
    unoffered.offered_mw,
    unoffered.excused_mw,
    unoffered.exemption,
    unoffered.unoffered_from_mw,
    {{ figure('case when unoffered.has_outage_data and unoffered.is_accounted_for then unoffered.mw else 0 end') }}
        as least_unoffered_mw,
    {{ figure('unoffered.mw') }} as most_unoffered_mw,
    {{ figure(absent_means('economic.least_mw', 0)) }} as least_economic_mw,
    {{ figure(absent_means('economic.most_mw', 0)) }} as most_economic_mw,
    unoffered.mw > 0 and not unoffered.has_outage_data as lacks_outage_data,
    unoffered.mw > 0 and unoffered.has_outage_data and not unoffered.is_accounted_for as lacks_schedule,
    economic.is_inferred is true as is_inferred
from unoffered
left join economic on {{ same_hour('unoffered', 'economic') }}
