-- 23.3.1.4.7: the knowledge, fuel and price behind each hour's levels, on each basis. fuel_test has two rows, of which
-- the higher level counts. With no fuel cost on file, unsubmitted is the one of the two that is known.
with hours as (
    select
        requests.market_day,
        requests.generator_id,
        requests.market,
        vintages.hour,
        vintages.vintage,
        days.is_assessed and requests.is_published as is_assessed,
        generators.fuel as usual_fuel,
        revised.generator_id is not null as is_revised,
        submitted.used_fuel,
        submitted.used_price,
        submitted.corrected_fuel,
        submitted.corrected_price
    from {{ ref('level_requests') }} as requests
    inner join {{ ref('level_days') }} as days on requests.market_day = days.market_day
    inner join {{ ref('vintages') }} as vintages on {{ same('requests', 'vintages', ['market_day', 'market']) }}
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('requests', 'generators') }}
    left join {{ ref('revised_generators') }} as revised on {{ same_generator_day('requests', 'revised') }}
    left join {{ ref('submitted_fuels') }} as submitted
        on {{ same_series('requests', 'submitted') }} and vintages.hour = submitted.hour
),

stated as (
    select
        market_day,
        generator_id,
        market,
        hour,
        vintage,
        'as_run' as basis,
        false as is_alternative,
        false as is_corrected,
        coalesce(used_fuel, usual_fuel) as fuel,
        used_price as stated_price
    from hours
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        vintage,
        'corrected' as basis,
        false as is_alternative,
        true as is_corrected,
        coalesce(corrected_fuel, usual_fuel) as fuel,
        corrected_price as stated_price
    from hours
    where is_revised
    {% for basis, is_alternative, fuel, price, inaccuracy in [
        ('fuel_test', 'false', 'used.actual_fuel', 'used.actual_price', 'true'),
        ('fuel_test', 'true', 'hours.usual_fuel', 'null', 'true'),
        ('unsubmitted', 'false', 'hours.usual_fuel', 'null', 'null'),
    ] %}
        union all
        select
            hours.market_day,
            hours.generator_id,
            hours.market,
            hours.hour,
            hours.vintage,
            '{{ basis }}' as basis,
            {{ is_alternative }} as is_alternative,
            false as is_corrected,
            {{ fuel }} as fuel,
            {{ price }} as stated_price
        from hours
        inner join {{ ref('fuel_submission_fates') }} as used on {{ same_hour('hours', 'used') }}
        where hours.is_assessed and used.is_inaccurate is {{ inaccuracy }}
    {% endfor %}
)

select
    stated.market_day,
    stated.generator_id,
    stated.market,
    stated.hour,
    stated.basis,
    stated.is_alternative,
    stated.vintage,
    stated.is_corrected,
    stated.fuel,
    coalesce(stated.stated_price, indices.price) as fuel_price,
    (stated.stated_price is null and indices.is_carried) is true or screened.is_index_carried is true
        as is_index_carried,
    {{ fuel_case('stated', 'stated', 'stated.fuel', 'coalesce(stated.stated_price, indices.price)') }} as fuel_case
from stated
left join {{ ref('fuel_indices') }} as indices
    on {{ same_outlook('stated', 'indices') }} and stated.market_day = indices.price_day and stated.fuel = indices.fuel
left join {{ ref('submitted_fuels') }} as screened on {{ same_hour('stated', 'screened') }}
