-- Every hour of each generator, in each market that has bids, schedules or dispatch on an assessed day.
select
    generators.market_day,
    generators.generator_id,
    markets.market,
    calendar.hour
from {{ ref('generator_days') }} as generators
inner join {{ ref('active_markets') }} as markets on generators.market_day = markets.market_day
inner join {{ ref('calendar_hours') }} as calendar on generators.market_day = calendar.market_day
where calendar.is_assessed
