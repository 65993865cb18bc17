-- 23.3.1.4.4.1: for each other part of a bid that was accepted often enough, the lower of the mean and the median.
with observed as (
    select
        factors.fuel_case,
        bids.component,
        bids.band,
        bids.observations,
        factors.is_own_fuel,
        bids.value * factors.fuel_factor as adjusted_bid,
        {{ is_excluded_for('factors', 'bids') }} as is_excluded_by_iso
    from {{ ref('component_observations') }} as bids
    inner join {{ ref('bid_components') }} as components on bids.component = components.component
    inner join {{ ref('fuel_factors') }} as factors on {{ same_observation('bids', 'factors') }}
    where components.is_fuel_adjusted = true and (factors.is_assessed or bids.component = 'min_gen')
    union all
    select
        cases.fuel_case,
        bids.component,
        bids.band,
        cast(sum(bids.observations) as integer) as observations,
        true as is_own_fuel,
        bids.value as adjusted_bid,
        {{ is_excluded_for('cases', 'bids') }} as is_excluded_by_iso
    from {{ ref('component_observations') }} as bids
    inner join {{ ref('bid_components') }} as components on bids.component = components.component
    inner join {{ ref('fuel_cases') }} as cases on {{ same('bids', 'cases', ['rule_set', 'generator_id', 'market']) }}
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
    where
        components.is_fuel_adjusted = false and cases.is_assessed = true
        and bids.observed_day between cases.market_day - rules.history_days and cases.market_day - 1
    group by cases.fuel_case, bids.component, bids.band, bids.value, {{ is_excluded_for('cases', 'bids') }}
),

needs as (
    select
        cases.fuel_case,
        rules.sufficient_hours,
        rules.sufficient_starts
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
),

adjusted as (
    select
        observed.fuel_case,
        observed.component,
        observed.band,
        observed.is_own_fuel,
        observed.adjusted_bid,
        observed.observations,
        case when observed.component = 'start_up' then needs.sufficient_starts else needs.sufficient_hours end as enough
    from observed
    inner join needs on observed.fuel_case = needs.fuel_case
    where observed.adjusted_bid is not null and not observed.is_excluded_by_iso
),

{{ own_fuel_first('adjusted', ['fuel_case', 'component', 'band']) }},

{{ mean_and_median('counted', 'fuel_case, component, band') }}

select
    statistics.fuel_case,
    statistics.component,
    statistics.band,
    statistics.observations,
    {{ quotient_cents('least(statistics.mean_bid, statistics.median_bid)') }} as value
from statistics
inner join needs on statistics.fuel_case = needs.fuel_case
where
    statistics.observations
    >= case when statistics.component = 'start_up' then needs.sufficient_starts else needs.sufficient_hours end
