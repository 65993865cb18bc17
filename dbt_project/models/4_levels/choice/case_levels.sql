-- 23.3.1.4.1: every level of a case but start-up's, with a blank one for each component that was bid and has none.
with bid as (
    select distinct
        market_day,
        generator_id,
        market,
        component
    from {{ ref('bid_values') }}
    where component != 'start_up'
)

select
    fuel_case,
    'incremental' as component,
    from_mw,
    to_mw,
    value,
    lowest_value,
    method,
    reason
from {{ ref('incremental_levels') }}
union all
select
    fuel_case,
    component,
    null as from_mw,
    null as to_mw,
    value,
    null as lowest_value,
    method,
    reason
from {{ ref('component_levels') }}
where component != 'start_up'
union all
select
    cases.fuel_case,
    bid.component,
    null as from_mw,
    null as to_mw,
    null as value,
    null as lowest_value,
    null as method,
    'no reference level' as reason
from {{ ref('fuel_cases') }} as cases
inner join bid on {{ same_market_day('cases', 'bid') }}
left join {{ ref('component_levels') }} as levels
    on cases.fuel_case = levels.fuel_case and bid.component = levels.component
where levels.fuel_case is null
