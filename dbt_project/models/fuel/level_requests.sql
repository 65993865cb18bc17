with wanted as (
    select hours.market_day, hours.generator_id, hours.market, null as top_mw
    from {{ ref('generator_hours') }} as hours
    inner join {{ ref('level_days') }} as days on hours.market_day = days.market_day
    where days.is_assessed or hours.market = 'DA'
    union all
    select steps.market_day, steps.generator_id, steps.market, steps.to_mw as top_mw
    from {{ ref('offer_steps') }} as steps
    inner join {{ source('run', 'assessed_days') }} as days on steps.market_day = days.market_day
    union all
    select generators.market_day, generators.generator_id, markets.market, generators.capability_mw as top_mw
    from {{ ref('generator_days') }} as generators
    inner join {{ ref('outage_days') }} as days on generators.market_day = days.market_day
    inner join {{ ref('open_markets') }} as markets on generators.market_day = markets.market_day
)

select market_day, generator_id, market, max(top_mw) as top_mw
from wanted
group by market_day, generator_id, market
