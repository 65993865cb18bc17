with assessed as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        {% for parameter in bid_parameters() %}
            hours.{{ parameter }},
        {% endfor %}
        hours.min_gen_cost
    from {{ ref('generator_hours') }} as hours
    inner join {{ source('run', 'assessed_days') }} as days on hours.market_day = days.market_day
)

{{ components_of('assessed', ['market_day', 'generator_id', 'market', 'hour']) }}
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
