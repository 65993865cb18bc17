-- The reserves and regulation that each hour settles.
select
    schedules.market_day,
    schedules.generator_id,
    schedules.market,
    schedules.hour,
    schedules.product,
    {{ absent_means('offers.price', 0) }} as bid,
    coalesce(zonal.price, state.price) as posted_price,
    {{ figure('schedules.scheduled_mw - ' ~ absent_means('day_ahead.scheduled_mw', 0)) }} as settled_mw
from {{ source('inputs', 'ancillary_schedules') }} as schedules
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('schedules', 'generators') }}
left join {{ source('inputs', 'ancillary_schedules') }} as day_ahead
    on {{ same('schedules', 'day_ahead', ['generator_id', 'hour', 'product']) }}
    and schedules.market = 'RT' and day_ahead.market = 'DA'
left join {{ source('inputs', 'ancillary_bids') }} as offers
    on {{ same_hour('schedules', 'offers') }} and schedules.product = offers.product
left join {{ source('inputs', 'ancillary_prices') }} as zonal
    on generators.zone = zonal.location and {{ same('schedules', 'zonal', ['market', 'hour', 'product']) }}
left join {{ source('inputs', 'ancillary_prices') }} as state
    on state.location = 'NYCA' and {{ same('schedules', 'state', ['market', 'hour', 'product']) }}
where schedules.scheduled_mw > {{ absent_means('day_ahead.scheduled_mw', 0) }}
