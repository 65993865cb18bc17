-- 23.3.1.4.1.1: what the ISO left out of reference levels by determination, and from when that was known.
with excluded as (
    select
        ruled.generator_id,
        ruled.market,
        ruled.hour,
        ruled.known_at,
        ruled.is_first_version,
        ruled.is_latest_version,
        components.component
    from {{ ref('ruled_hours') }} as ruled
    inner join {{ ref('bid_components') }} as components on {{ covers('ruled.component', 'components.component') }}
    where ruled.action = 'exclude_bids'
    union all
    select
        generator_id,
        market,
        hour,
        known_at,
        is_first_version,
        is_latest_version,
        'lbmp' as component
    from {{ ref('ruled_hours') }}
    where action = 'exclude_lbmps'
)

select
    generator_id,
    market,
    hour,
    component,
    min(known_at) filter (where is_first_version) as excluded_at,
    min(known_at) filter (where is_latest_version) as corrected_excluded_at
from excluded
group by generator_id, market, hour, component
