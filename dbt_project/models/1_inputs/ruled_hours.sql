-- Every version of each determination about a generator or a Market Party, spread over the generators, markets and
-- hours that it covers.
with markets as (
    select unnest(['DA', 'RT']) as market
)

select
    generators.market_day,
    generators.generator_id,
    markets.market,
    calendar.hour,
    determinations.determination_id,
    determinations.version,
    determinations.action,
    determinations.component,
    determinations.value,
    determinations.decided_on,
    determinations.load_order,
    determinations.known_at,
    determinations.is_first_version,
    determinations.is_latest_version
from {{ ref('known_determinations') }} as determinations
inner join {{ ref('generator_days') }} as generators
    on coalesce(determinations.generator_id = generators.generator_id, determinations.party_id = generators.party_id)
    and {{ in_force_on('determinations', 'generators.market_day') }}
inner join markets on {{ covers('determinations.market', 'markets.market') }}
inner join {{ ref('calendar_hours') }} as calendar
    on generators.market_day = calendar.market_day and {{ covers('determinations.hour', 'calendar.hour') }}
where determinations.penalty_id is null and determinations.action != 'suspend_submissions'
