with paired as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.party_id,
        hours.has_bid,
        hours.lbmp,
        hours.commitment,
        hours.scheduled_mw,
        hours.actual_mw,
        hours.started,
        hours.min_gen_mw,
        hours.min_gen_cost,
        hours.start_up_cost,
        case when day_ahead.hour is null then 0 else day_ahead.scheduled_mw end as day_ahead_mw,
        hours.is_inferred or coalesce(day_ahead.is_inferred, false) as is_inferred
    from {{ ref('assessed_hours') }} as hours
    left join {{ ref('assessed_hours') }} as day_ahead
        on {{ same('hours', 'day_ahead', ['generator_id', 'hour']) }}
            and hours.market = 'RT'
            and day_ahead.market = 'DA'
)

select
    market_day,
    generator_id,
    market,
    hour,
    party_id,
    has_bid,
    lbmp,
    commitment,
    min_gen_mw,
    min_gen_cost,
    start_up_cost,
    is_inferred,
    cast(
        case when market = 'RT' then coalesce(actual_mw, scheduled_mw) - day_ahead_mw else scheduled_mw end as decimal(
            18, 6
        )
    ) as settled_mw,
    day_ahead_mw as covered_from_mw,
    case when market = 'RT' and scheduled_mw < day_ahead_mw then day_ahead_mw else scheduled_mw end as covered_to_mw,
    scheduled_mw > 0 and day_ahead_mw <= 0 as covers_min_gen,
    started and scheduled_mw > 0 and day_ahead_mw <= 0 as covers_start_up
from paired
