-- 23.3.1.4.1.2: how many hours count toward each LBMP-based level, and how many of them are its lowest quarter.
with days as (
    select
        rule_set,
        generator_id,
        market,
        observed_day,
        fuel_use,
        excluded_at,
        corrected_excluded_at,
        count(*) as hours
    from {{ ref('lbmp_observations') }}
    group by rule_set, generator_id, market, observed_day, fuel_use, excluded_at, corrected_excluded_at
),

counts as (
    select
        factors.fuel_case,
        sum(days.hours) as on_any_fuel,
        sum(days.hours) filter (where factors.is_own_fuel) as on_own_fuel
    from days
    inner join {{ ref('fuel_factors') }} as factors on {{ same_observation('days', 'factors') }}
    where factors.fuel_factor is not null and not {{ is_excluded_for('factors', 'days') }}
    group by factors.fuel_case
),

chosen as (
    select
        counts.fuel_case,
        rules.lowest_priced_share,
        (counts.on_own_fuel >= rules.sufficient_hours) is true as takes_own_fuel_only,
        case when counts.on_own_fuel >= rules.sufficient_hours then counts.on_own_fuel else counts.on_any_fuel end
            as hours
    from counts
    inner join {{ ref('fuel_cases') }} as cases on counts.fuel_case = cases.fuel_case
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
    where counts.on_any_fuel >= rules.sufficient_hours
)

select
    fuel_case,
    takes_own_fuel_only,
    cast(hours as integer) as eligible_hours,
    cast(ceil(cast(hours as integer) * lowest_priced_share) as integer) as lowest_hours
from chosen
