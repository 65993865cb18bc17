select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    hours.start_up_cost,
    hours.min_run_hours,
    hours.commitment,
    hours.started
from {{ ref('generator_hours') }} as hours
inner join {{ source('run', 'assessed_days') }} as days on hours.market_day = days.market_day
where hours.has_bid and not hours.started
union all
select
    bids.market_day,
    bids.generator_id,
    bids.market,
    bids.hour,
    bids.start_up_cost,
    bids.min_run_hours,
    schedules.commitment,
    schedules.started
from {{ ref('hourly_schedules') }} as schedules
inner join {{ ref('bid_terms') }} as bids on {{ same_hour('schedules', 'bids') }}
where schedules.started
