-- 23.3.1.4.7.9: the fuels and prices on which a generator ran each past day: its usual fuel, and what it submitted.
with uses as (
    select
        rule_set,
        generator_id,
        market,
        observed_day,
        fuel_use,
        min(hour) as first_hour,
        bool_or(is_inferred and scheduled_mw > 0) as is_inferred
    from {{ ref('history_hours') }}
    group by rule_set, generator_id, market, observed_day, fuel_use
)

select
    uses.rule_set,
    uses.generator_id,
    uses.market,
    uses.observed_day,
    uses.fuel_use,
    uses.is_inferred,
    vintages.vintage as used_at,
    generators.fuel as usual_fuel,
    submitted.used_fuel,
    submitted.used_price,
    submitted.accepted_fuel,
    submitted.accepted_price,
    submitted.accepted_at,
    submitted.corrected_fuel,
    submitted.corrected_price
from uses
inner join {{ ref('vintages') }} as vintages on uses.market = vintages.market and uses.first_hour = vintages.hour
inner join {{ ref('generator_days') }} as generators
    on uses.observed_day = generators.market_day and uses.generator_id = generators.generator_id
left join {{ ref('submitted_fuels') }} as submitted
    on {{ same_series('uses', 'submitted') }} and uses.first_hour = submitted.hour
