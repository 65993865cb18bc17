-- The steps of each bid curve on the days assessed.
with assessed as (
    select
        bids.market_day,
        bids.generator_id,
        bids.market,
        bids.hour,
        {{ curve_of('bids') }}
        bids.min_gen_mw,
        bids.upper_limit_mw
    from {{ source('inputs', 'bids') }} as bids
    inner join {{ source('run', 'assessed_days') }} as days on bids.market_day = days.market_day
),

steps as (
    {{ steps_of('assessed', ['market_day', 'generator_id', 'market', 'hour']) }}
)

select
    market_day,
    generator_id,
    market,
    hour,
    step,
    from_mw,
    to_mw,
    price
from steps
where to_mw > from_mw
