-- 23.3.1.4.2.1: the latest level stated outright that was known at the close, adjusted for fuel from its own fuel
-- price, else from the index on the day agreed.
with agreed as (
    select
        cases.fuel_case,
        cases.fuel_share,
        agreed.component,
        agreed.method,
        agreed.agreed_on,
        agreed.value,
        cases.fuel_price as price_now,
        coalesce(agreed.fuel_price, indices.price) as price_then,
        components.is_fuel_adjusted and cases.fuel_share > 0 as moves_with_fuel
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('known_agreed_levels') }} as agreed
        on cases.generator_id = agreed.generator_id and {{ is_seen('cases', 'agreed') }}
    inner join {{ ref('bid_components') }} as components on agreed.component = components.component
    left join {{ ref('fuel_indices') }} as indices
        on {{ same_outlook('cases', 'indices') }} and cases.vintage = indices.used_at
        and agreed.agreed_on = indices.price_day and cases.usual_fuel = indices.fuel
    qualify row_number() over (
        partition by cases.fuel_case, agreed.component, agreed.method order by agreed.agreed_on desc
    ) = 1
)

select
    fuel_case,
    component,
    method,
    agreed_on,
    case
        when moves_with_fuel and price_then > 0
            then {{ quotient_cents('value * ' ~ fuel_factor('fuel_share', 'price_now', 'price_then')) }}
        else {{ cents('value') }}
    end as value,
    moves_with_fuel and (price_then > 0) is not true as lacks_price_then
from agreed
