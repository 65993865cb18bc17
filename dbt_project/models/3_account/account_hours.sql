-- Every hour of each generator, in each market that has bids, schedules or dispatch on an assessed day.
with markets as (
    select
        market_day,
        market
    from {{ ref('participations') }}
    union
    select
        market_day,
        'RT' as market
    from {{ source('inputs', 'dispatch_intervals') }}
)

select
    generators.market_day,
    generators.generator_id,
    markets.market,
    calendar.hour
from {{ ref('generator_days') }} as generators
inner join markets on generators.market_day = markets.market_day
inner join {{ ref('calendar_hours') }} as calendar on generators.market_day = calendar.market_day
where calendar.is_assessed
