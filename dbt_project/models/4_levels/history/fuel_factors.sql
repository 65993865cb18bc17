-- 23.3.1.4.7.9: what a past day's bids and LBMPs are multiplied by to bring them from the price that was used then to
-- today's.
with then_used as (
    select
        cases.fuel_case,
        cases.rule_set,
        cases.generator_id,
        cases.market,
        cases.market_day,
        cases.vintage,
        cases.is_corrected,
        cases.is_assessed,
        cases.fuel_share,
        cases.fuel as fuel_now,
        cases.fuel_price as price_now,
        burned.observed_day,
        burned.fuel_use,
        burned.used_at,
        burned.is_inferred,
        coalesce(
            case
                when cases.is_corrected then burned.corrected_fuel
                when burned.accepted_at <= cases.vintage then burned.accepted_fuel
                else burned.used_fuel
            end,
            burned.usual_fuel
        ) as fuel_then,
        case
            when cases.is_corrected then burned.corrected_price
            when burned.accepted_at <= cases.vintage then burned.accepted_price
            else burned.used_price
        end as submitted_price
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
    inner join {{ ref('burned_fuels') }} as burned
        on {{ same('cases', 'burned', ['rule_set', 'generator_id', 'market']) }}
        and burned.observed_day between cases.market_day - rules.history_days and cases.market_day - 1
)

select
    then_used.fuel_case,
    then_used.rule_set,
    then_used.generator_id,
    then_used.market,
    then_used.observed_day,
    then_used.fuel_use,
    then_used.vintage,
    then_used.is_corrected,
    then_used.is_assessed,
    then_used.is_inferred,
    (then_used.fuel_then is not distinct from then_used.fuel_now) as is_own_fuel,
    {{ fuel_factor(
        'then_used.fuel_share', 'then_used.price_now', 'coalesce(then_used.submitted_price, indices.price)'
    ) }} as fuel_factor
from then_used
left join {{ ref('fuel_indices') }} as indices
    on {{ same_outlook('then_used', 'indices') }} and then_used.observed_day = indices.price_day
    and then_used.used_at = indices.used_at and then_used.fuel_then = indices.fuel
