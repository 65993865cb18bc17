-- 23.3.1.4.1: the generators and markets that need levels on a day, and up to how many MW.
with late_starters as (
    select distinct
        starts.market_day,
        starts.generator_id,
        starts.market_day - rules.late_day_history_days as first_day
    from {{ ref('late_starts') }} as starts
    inner join {{ ref('rulebook') }} as rules on starts.market_day = rules.market_day
),

wanted as (
    select
        present.market_day,
        present.generator_id,
        present.market,
        null as top_mw,
        true as took_part
    from {{ ref('participations') }} as present
    inner join {{ ref('level_days') }} as days on present.market_day = days.market_day
    where days.is_assessed or present.market = 'DA'
    union all
    select
        market_day,
        generator_id,
        market,
        to_mw as top_mw,
        true as took_part
    from {{ ref('offer_steps') }}
    union all
    select
        generators.market_day,
        generators.generator_id,
        markets.market,
        generators.capability_mw as top_mw,
        false as took_part
    from {{ ref('generator_days') }} as generators
    inner join {{ ref('outage_days') }} as days on generators.market_day = days.market_day
    inner join {{ ref('open_markets') }} as markets on generators.market_day = markets.market_day
    union all
    select
        generators.market_day,
        generators.generator_id,
        'DA' as market,
        null as top_mw,
        false as took_part
    from late_starters
    inner join {{ ref('generator_days') }} as generators
        on late_starters.generator_id = generators.generator_id
        and generators.market_day between late_starters.first_day and late_starters.market_day - 1
)

select
    market_day,
    generator_id,
    market,
    max(top_mw) as top_mw,
    bool_or(took_part) as took_part,
    bool_or(took_part) or max(top_mw) is not null as is_published
from wanted
group by market_day, generator_id, market
