with adjusted as (
    select
        factors.fuel_case,
        'incremental' as component,
        stretches.first_band,
        stretches.last_band,
        bids.value * factors.fuel_factor as adjusted_bid,
        bids.observations
    from {{ ref('incremental_observations') }} as bids
    inner join {{ ref('block_stretches') }} as stretches
        on
            {{ same('bids', 'stretches', ['rule_set', 'generator_id', 'market']) }}
            and stretches.first_band between bids.first_band and bids.last_band
    inner join {{ ref('fuel_factors') }} as factors on {{ same_observation('bids', 'factors') }}
    where factors.is_assessed
    union all
    select
        factors.fuel_case,
        bids.component,
        bids.band as first_band,
        bids.band as last_band,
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
        bids.band as first_band,
        bids.band as last_band,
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

ranked as (
    select
        fuel_case,
        component,
        first_band,
        last_band,
        adjusted_bid,
        observations,
        sum(observations) over (
            partition by fuel_case, component, first_band
            order by adjusted_bid rows between unbounded preceding and current row
        ) as observations_so_far,
        sum(observations) over (
            partition by fuel_case, component, first_band order by adjusted_bid
            rows between unbounded preceding and unbounded following
        ) as all_observations
    from adjusted
    where adjusted_bid is not null
),

statistics as (
    select
        fuel_case,
        component,
        first_band,
        last_band,
        cast(sum(observations) as integer) as observations,
        fsum(adjusted_bid * observations) / sum(observations) as mean_bid,
        (
            min(adjusted_bid) filter (where 2 * observations_so_far >= all_observations)
            + min(adjusted_bid) filter (where 2 * observations_so_far > all_observations)
        ) / 2 as median_bid
    from ranked
    group by fuel_case, component, first_band, last_band
)

select
    statistics.fuel_case,
    statistics.component,
    cast(unnest(range(statistics.first_band, statistics.last_band + 1)) as integer) as band,
    statistics.observations,
    {{ quotient_cents('least(statistics.mean_bid, statistics.median_bid)') }} as value
from statistics
inner join {{ ref('fuel_cases') }} as cases on statistics.fuel_case = cases.fuel_case
inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
where statistics.observations
    >= case when statistics.component = 'start_up' then rules.sufficient_starts else rules.sufficient_hours end
