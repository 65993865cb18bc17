-- 23.3.1.4.5: the level of each component but the curve.
with candidates as (
    select
        fuel_case,
        component,
        band,
        value,
        'bid_based' as method,
        'enough accepted bids' as reason,
        1 as preference
    from {{ ref('bid_based_components') }}
    union all
    select
        fuel_case,
        component,
        unnest(case when component = 'start_up' then [0, 1, 2, 3] else [0] end) as band,
        value,
        method,
        reason,
        2 as preference
    from {{ ref('fallback_levels') }}
    where component != 'incremental'
),

chosen as (
    select
        candidates.fuel_case,
        candidates.component,
        candidates.band,
        candidates.value,
        candidates.method,
        candidates.reason,
        case when candidates.component = 'non_sync_10' then {{ cents('rules.non_sync_reserve_cap_usd') }} end as cap
    from candidates
    inner join {{ ref('fuel_cases') }} as cases on candidates.fuel_case = cases.fuel_case
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
    inner join {{ ref('bid_components') }} as components on candidates.component = components.component
    where components.class != 'reserve' or cases.market = 'DA'
    qualify row_number() over (
        partition by candidates.fuel_case, candidates.component, candidates.band order by candidates.preference
    ) = 1
)

select
    fuel_case,
    component,
    band,
    least(value, cap) as value,
    method,
    case when value > cap then 'held at the cap' else reason end as reason
from chosen
