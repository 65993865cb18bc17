with late_starters as (
    select distinct
        starts.market_day,
        starts.generator_id,
        rules.late_day_history_days
    from {{ ref('start_up_bids') }} as starts
    inner join {{ source('run', 'assessed_days') }} as days on starts.market_day = days.market_day
    inner join {{ ref('rulebook') }} as rules on starts.market_day = rules.market_day
    where starts.next_day_hours > 0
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
        on
            late_starters.generator_id = generators.generator_id
            and generators.market_day between late_starters.market_day
            - late_starters.late_day_history_days and late_starters.market_day
            - 1
),

needs as (
    select
        market_day,
        generator_id,
        market,
        max(top_mw) as top_mw,
        bool_or(took_part) as took_part
    from wanted
    group by market_day, generator_id, market
)

select
    market_day,
    generator_id,
    market,
    top_mw,
    took_part,
    took_part or top_mw is not null as is_published
from needs
