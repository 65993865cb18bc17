-- Each reserve and regulation bid with its schedule and posted price.
select
    bids.market_day,
    bids.generator_id,
    bids.market,
    bids.hour,
    bids.product,
    bids.price,
    bids.mw,
    schedules.scheduled_mw,
    coalesce(zonal.price, state.price) as posted_price,
    coalesce(
        schedules.scheduled_mw > 0,
        inferred.generator_id is not null and (bids.price > coalesce(zonal.price, state.price)) is not true
    ) as is_accepted
from {{ source('inputs', 'ancillary_bids') }} as bids
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('bids', 'generators') }}
left join {{ ref('inferred_schedules') }} as inferred on {{ same_hour('bids', 'inferred') }}
left join {{ source('inputs', 'ancillary_schedules') }} as schedules
    on {{ same_hour('bids', 'schedules') }} and bids.product = schedules.product
left join {{ source('inputs', 'ancillary_prices') }} as zonal
    on generators.zone = zonal.location and {{ same('bids', 'zonal', ['market', 'hour', 'product']) }}
left join {{ source('inputs', 'ancillary_prices') }} as state
    on state.location = 'NYCA' and {{ same('bids', 'state', ['market', 'hour', 'product']) }}
