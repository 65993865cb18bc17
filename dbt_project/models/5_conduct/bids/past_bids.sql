-- What the generators that failed conduct bid on each day in view, whether or not it was accepted.
with failing as (
    select distinct
        generator_id,
        market
    from {{ ref('failing_prices') }}
),

curves as (
    select distinct
        bids.market_day,
        bids.generator_id,
        bids.market,
        {{ curve_of('bids') }}
        bids.min_gen_mw,
        bids.upper_limit_mw,
        least(bids.upper_limit_mw, {{ last_point('bids') }}) as top_mw
    from {{ source('inputs', 'bids') }} as bids
    inner join failing on {{ same_series('bids', 'failing') }}
),

steps as (
    {{ steps_of('curves', ['market_day', 'generator_id', 'market', 'top_mw']) }}
),

terms as (
    select distinct
        offers.market_day,
        offers.generator_id,
        offers.market,
        {% for parameter in bid_parameters() %}
            offers.{{ parameter }},
        {% endfor %}
        offers.min_gen_cost,
        coalesce(
            offers.start_up_cost,
            greatest(
                {% for point in range(1, 7) %}
                    standing.start_up_cost_{{ point }}{{ ',' if not loop.last }}
                {% endfor %}
            )
        ) as start_up_cost
    from {{ ref('offers') }} as offers
    inner join failing on {{ same_series('offers', 'failing') }}
    left join {{ ref('commitment_days') }} as standing on {{ same_generator_day('offers', 'standing') }}
),

others as (
    {{ components_of('terms', ['market_day', 'generator_id', 'market']) }}
    union all
    select
        market_day,
        generator_id,
        market,
        unnest(['start_up', 'time_total']) as component,
        unnest([start_up_cost, list_sum([min_run_hours, min_down_hours, start_up_hours])]) as value
    from terms
    union all
    select
        offers.market_day,
        offers.generator_id,
        offers.market,
        offers.product as component,
        offers.price as value
    from {{ ref('ancillary_offers') }} as offers
    inner join failing on {{ same_series('offers', 'failing') }}
)

select
    market_day,
    generator_id,
    market,
    'incremental' as component,
    from_mw,
    to_mw,
    top_mw,
    price as bid
from steps
where to_mw > from_mw
union
select
    market_day,
    generator_id,
    market,
    component,
    null as from_mw,
    null as to_mw,
    null as top_mw,
    {{ figure('value') }} as bid
from others
where value is not null
