-- Each hour, on any day in view, in which a generator was scheduled to produce or withdraw: who committed it, and for
-- how many MW it scheduled itself.
with committed as (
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
        schedules.is_inferred,
        schedules.commitment = 'self'
        or (bids.schedule_type in ('self_fixed', 'self_flexible')) is true as is_self_committed,
        case
            when bids.schedule_type = 'self_fixed' then schedules.scheduled_mw
            when bids.schedule_type = 'self_flexible' then greatest(bids.self_commit_mw, 0)
            -- The bid does not say how many, so none of them is known to have been taken on its price.
            when schedules.commitment = 'self' then coalesce(bids.self_commit_mw, schedules.scheduled_mw)
            else 0
        end as own_mw
    from {{ ref('hourly_schedules') }} as schedules
    left join {{ source('inputs', 'bids') }} as bids
        on {{ same_hour('schedules', 'bids') }}
        and (bids.schedule_type in ('self_fixed', 'self_flexible') or bids.self_commit_mw is not null)
    where schedules.scheduled_mw != 0
)

select
    market_day,
    generator_id,
    market,
    hour,
    scheduled_mw,
    actual_mw,
    case when is_self_committed and commitment = 'economic' then 'self' else commitment end as commitment,
    is_self_committed,
    greatest(least(own_mw, scheduled_mw), 0) as self_scheduled_mw,
    started as stated_start,
    mitigated,
    is_inferred
from committed
