with adjusted as (
    select
        factors.fuel_case,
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
),

{{ mean_and_median('adjusted', 'fuel_case, first_band, last_band') }}

select
    statistics.fuel_case,
    cast(unnest(range(statistics.first_band, statistics.last_band + 1)) as integer) as band,
    statistics.observations,
    {{ quotient_cents('least(statistics.mean_bid, statistics.median_bid)') }} as value
from statistics
inner join {{ ref('fuel_cases') }} as cases on statistics.fuel_case = cases.fuel_case
inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
where statistics.observations >= rules.sufficient_hours
