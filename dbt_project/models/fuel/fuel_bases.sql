with hours as (
    select
        requests.market_day,
        requests.generator_id,
        requests.market,
        closes.hour,
        closes.vintage,
        days.is_assessed and requests.is_published as is_assessed,
        generators.fuel as usual_fuel,
        generators.constrained_area is not null as is_in_area
    from {{ ref('level_requests') }} as requests
    inner join {{ ref('level_days') }} as days on requests.market_day = days.market_day
    inner join {{ ref('market_closes') }} as closes on {{ same('requests', 'closes', ['market_day', 'market']) }}
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('requests', 'generators') }}
),

burned as (
    select
        market_day,
        generator_id,
        fuel
    from {{ ref('generator_days') }}
    where fuel is not null
    union
    select
        market_day,
        generator_id,
        fuel
    from {{ ref('fuel_submission_fates') }}
    where is_used
),

revised_fuels as (
    select distinct
        revised.market_day,
        revised.vintage,
        burned.generator_id
    from {{ ref('revised_vintages') }} as revised
    inner join {{ ref('rulebook') }} as rules on revised.market_day = rules.market_day
    inner join
        burned
        on revised.fuel = burned.fuel
            and burned.market_day between revised.market_day - rules.history_days and revised.market_day
),

revised_days as (
    select distinct
        market_day,
        vintage
    from {{ ref('revised_vintages') }}
),

corrected as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.usual_fuel,
        used.fuel,
        used.price,
        revised_fuels.generator_id is not null
        or (hours.is_in_area and revised_days.vintage is not null)
        or coalesce(not used.is_used, false) as differs
    from hours
    left join
        {{ ref('fuel_submission_fates') }} as used
        on {{ same_hour('hours', 'used') }} and used.is_used_when_corrected
    left join revised_fuels on {{ same('hours', 'revised_fuels', ['market_day', 'vintage', 'generator_id']) }}
    left join revised_days on {{ same('hours', 'revised_days', ['market_day', 'vintage']) }}
    where hours.is_assessed
),

inaccurate as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.usual_fuel,
        used.actual_fuel,
        used.actual_price
    from hours
    inner join {{ ref('fuel_submission_fates') }} as used on {{ same_hour('hours', 'used') }}
    where hours.is_assessed and used.is_inaccurate
),

stated as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        'as_run' as basis,
        false as is_alternative,
        hours.vintage,
        coalesce(used.fuel, hours.usual_fuel) as fuel,
        used.price as stated_price
    from hours
    left join {{ ref('fuel_submission_fates') }} as used on {{ same_hour('hours', 'used') }} and used.is_used
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        'corrected' as basis,
        false as is_alternative,
        {{ latest_vintage() }} as vintage,
        coalesce(fuel, usual_fuel) as fuel,
        price as stated_price
    from corrected
    where differs
    union all
    select
        corrected.market_day,
        corrected.generator_id,
        corrected.market,
        corrected.hour,
        'verified_costs' as basis,
        false as is_alternative,
        {{ latest_vintage() }} as vintage,
        coalesce(corrected.fuel, corrected.usual_fuel) as fuel,
        corrected.price as stated_price
    from corrected
    inner join {{ ref('verified_cost_hours') }} as verified on {{ same_hour('corrected', 'verified') }}
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        'fuel_test' as basis,
        false as is_alternative,
        {{ latest_vintage() }} as vintage,
        actual_fuel as fuel,
        actual_price as stated_price
    from inaccurate
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        'fuel_test' as basis,
        true as is_alternative,
        {{ latest_vintage() }} as vintage,
        usual_fuel as fuel,
        null as stated_price
    from inaccurate
)

select
    stated.market_day,
    stated.generator_id,
    stated.market,
    stated.hour,
    stated.basis,
    stated.is_alternative,
    stated.vintage,
    stated.fuel,
    coalesce(stated.stated_price, indices.price) as fuel_price,
    {{ fuel_case('stated', 'stated.vintage', 'stated.fuel', 'coalesce(stated.stated_price, indices.price)') }}
        as fuel_case
from stated
left join {{ ref('fuel_indices') }} as indices
    on {{ same('stated', 'indices', ['market_day', 'vintage', 'fuel']) }} and stated.market_day = indices.price_day
