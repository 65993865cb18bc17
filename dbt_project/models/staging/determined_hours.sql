with markets as (
    select unnest(['DA', 'RT']) as market
),

covered as (
    select
        generators.market_day,
        generators.generator_id,
        determinations.determination_id,
        determinations.action,
        determinations.market,
        determinations.hour,
        determinations.component,
        determinations.value,
        determinations.from_day,
        determinations.decided_on
    from {{ source('inputs', 'determinations') }} as determinations
    inner join {{ ref('generator_days') }} as generators
        on
            coalesce(
                determinations.generator_id = generators.generator_id, determinations.party_id = generators.party_id
            )
            and {{ in_force_on('determinations', 'generators.market_day') }}
)

select
    covered.market_day,
    covered.generator_id,
    markets.market,
    calendar.hour,
    covered.determination_id,
    covered.action,
    covered.component,
    covered.value,
    covered.from_day,
    covered.decided_on
from covered
inner join markets on {{ covers('covered.market', 'markets.market') }}
inner join {{ ref('calendar_hours') }} as calendar
    on covered.market_day = calendar.market_day and {{ covers('covered.hour', 'calendar.hour') }}
