-- Every component of each bid other than the curve, one to a row, on the days assessed.
{{ components_of(ref('assessed_offers'), ['market_day', 'generator_id', 'market', 'hour']) }}
union all
select
    starts.market_day,
    starts.generator_id,
    starts.market,
    starts.hour,
    'start_up' as component,
    starts.start_up_cost as value
from {{ ref('start_up_bids') }} as starts
inner join {{ source('run', 'assessed_days') }} as days on starts.market_day = days.market_day
union all
select
    offers.market_day,
    offers.generator_id,
    offers.market,
    offers.hour,
    offers.product as component,
    offers.price as value
from {{ ref('ancillary_offers') }} as offers
inner join {{ source('run', 'assessed_days') }} as days on offers.market_day = days.market_day
