with adjusted as (
    select
        factors.fuel_case,
        bids.component,
        bids.band,
        bids.value * factors.fuel_factor as adjusted_bid,
        bids.observations
    from {{ ref('component_observations') }} as bids
    inner join {{ ref('bid_components') }} as components on bids.component = components.component
    inner join {{ ref('fuel_factors') }} as factors on {{ same_observation('bids', 'factors') }}
    where components.is_fuel_adjusted and (factors.is_assessed or bids.component = 'min_gen')
    union all
    select
        cases.fuel_case,
        bids.component,
        bids.band,
        bids.value as adjusted_bid,
        cast(sum(bids.observations) as integer) as observations
    from {{ ref('component_observations') }} as bids
    inner join {{ ref('bid_components') }} as components on bids.component = components.component
    inner join {{ ref('fuel_cases') }} as cases on {{ same('bids', 'cases', ['rule_set', 'generator_id', 'market']) }}
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
    where
        not components.is_fuel_adjusted and cases.is_assessed
        and bids.observed_day between cases.market_day - rules.history_days and cases.market_day - 1
    group by cases.fuel_case, bids.component, bids.band, bids.value
),

{{ mean_and_median('adjusted', 'fuel_case, component, band') }}

select
    statistics.fuel_case,
    statistics.component,
    statistics.band,
    statistics.observations,
    {{ quotient_cents('least(statistics.mean_bid, statistics.median_bid)') }} as value
from statistics
inner join {{ ref('fuel_cases') }} as cases on statistics.fuel_case = cases.fuel_case
inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
where statistics.observations
    >= case when statistics.component = 'start_up' then rules.sufficient_starts else rules.sufficient_hours end
