with vintages as (
    select distinct
        market_day,
        market,
        vintage
    from {{ ref('fuel_bases') }}
),

-- A similar unit lends its level at the index price, whatever it submitted itself.
lent as (
    select
        requests.market_day,
        requests.generator_id,
        requests.market,
        vintages.vintage,
        generators.fuel,
        indices.price as fuel_price,
        {{ fuel_case('requests', 'vintages.vintage', 'generators.fuel', 'indices.price') }} as fuel_case
    from {{ ref('level_requests') }} as requests
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('requests', 'generators') }}
    inner join vintages on {{ same('requests', 'vintages', ['market_day', 'market']) }}
    left join {{ ref('fuel_indices') }} as indices
        on
            {{ same('generators', 'indices', ['market_day', 'fuel']) }}
            and vintages.vintage = indices.vintage and generators.market_day = indices.price_day
    where generators.similar_group is not null and requests.took_part
),

cases as (
    select
        market_day,
        generator_id,
        market,
        vintage,
        fuel,
        fuel_price,
        fuel_case
    from {{ ref('fuel_bases') }}
    union
    select
        market_day,
        generator_id,
        market,
        vintage,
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
    cases.fuel,
    cases.fuel_price,
    generators.fuel_share,
    generators.similar_group,
    days.rule_set,
    days.is_assessed,
    lent.fuel_case is not null as is_lent
from cases
inner join {{ ref('level_days') }} as days on cases.market_day = days.market_day
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('cases', 'generators') }}
left join lent on cases.fuel_case = lent.fuel_case
