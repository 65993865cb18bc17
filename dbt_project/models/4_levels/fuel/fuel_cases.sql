-- 23.3.1.4.7: each distinct state of knowledge and of fuel in a generator's day.
with used as (
    select distinct
        market_day,
        generator_id,
        market,
        vintage,
        is_corrected,
        fuel,
        fuel_price,
        fuel_case
    from {{ ref('fuel_bases') }}
),

outlooks as (
    select distinct
        used.market_day,
        used.market,
        used.vintage,
        used.is_corrected,
        generators.similar_group
    from used
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('used', 'generators') }}
),

-- A similar unit lends its level at the index price, whatever it submitted itself.
lent as (
    select
        requests.market_day,
        requests.generator_id,
        requests.market,
        outlooks.vintage,
        outlooks.is_corrected,
        generators.fuel,
        indices.price as fuel_price,
        {{ fuel_case('requests', 'outlooks', 'generators.fuel', 'indices.price') }} as fuel_case
    from {{ ref('level_requests') }} as requests
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('requests', 'generators') }}
    inner join outlooks
        on {{ same('requests', 'outlooks', ['market_day', 'market']) }}
        and generators.similar_group = outlooks.similar_group
    left join {{ ref('fuel_indices') }} as indices
        on {{ same_outlook('outlooks', 'indices') }}
        and generators.market_day = indices.price_day and generators.fuel = indices.fuel
    where requests.took_part
),

cases as (
    select
        market_day,
        generator_id,
        market,
        vintage,
        is_corrected,
        fuel,
        fuel_price,
        fuel_case
    from used
    union
    select
        market_day,
        generator_id,
        market,
        vintage,
        is_corrected,
        fuel,
        fuel_price,
        fuel_case
    from lent
)

select
    cases.fuel_case,
    cases.market_day,
    cases.generator_id,
    cases.market,
    cases.vintage,
    cases.is_corrected,
    cases.fuel,
    cases.fuel_price,
    generators.fuel as usual_fuel,
    generators.fuel_share,
    generators.similar_group,
    days.rule_set,
    days.is_assessed,
    lent.fuel_case is not null as is_lent
from cases
inner join {{ ref('level_days') }} as days on cases.market_day = days.market_day
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('cases', 'generators') }}
left join lent on cases.fuel_case = lent.fuel_case
