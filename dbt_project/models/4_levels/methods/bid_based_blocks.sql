-- 23.3.1.4.1.1: for each block of incremental energy with enough accepted bids, the lower of their mean and their
-- median, adjusted for fuel.
with observed as (
    select
        factors.fuel_case,
        factors.generator_id,
        factors.market,
        factors.is_own_fuel,
        stretches.first_band,
        stretches.last_band,
        bids.value * factors.fuel_factor as adjusted_bid,
        bids.observations,
        factors.fuel_factor is not null as has_fuel_prices,
        {{ is_excluded_for('factors', 'bids') }} as is_excluded_by_iso
    from {{ ref('incremental_observations') }} as bids
    inner join {{ ref('block_stretches') }} as stretches
        on {{ same('bids', 'stretches', ['rule_set', 'generator_id', 'market']) }}
        and stretches.first_band between bids.first_band and bids.last_band
    inner join {{ ref('fuel_factors') }} as factors on {{ same_observation('bids', 'factors') }}
    where factors.is_assessed = true
),

needs as (
    select
        cases.fuel_case,
        rules.sufficient_hours
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
),

adjusted as (
    select
        observed.fuel_case,
        observed.first_band,
        observed.last_band,
        observed.is_own_fuel,
        observed.adjusted_bid,
        observed.observations,
        needs.sufficient_hours as enough
    from observed
    inner join needs on observed.fuel_case = needs.fuel_case
    where observed.has_fuel_prices and not observed.is_excluded_by_iso
),

{{ own_fuel_first('adjusted', ['fuel_case', 'first_band', 'last_band']) }},

{{ mean_and_median('counted', 'fuel_case, first_band, last_band') }}

select
    statistics.fuel_case,
    cast(unnest(range(statistics.first_band, statistics.last_band + 1)) as integer) as band,
    statistics.observations,
    {{ quotient_cents('least(statistics.mean_bid, statistics.median_bid)') }} as value
from statistics
inner join needs on statistics.fuel_case = needs.fuel_case
where statistics.observations >= needs.sufficient_hours
