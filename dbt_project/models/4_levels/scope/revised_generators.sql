-- The generators for which a corrected level is worth working out, since an input that may feed it has a later version.
with revised_prices as (
    select
        fuel,
        date
    from {{ ref('known_index_prices') }}
    group by fuel, date
    having count(*) > 1
),

revised_fuels as (
    select
        fuel,
        date
    from revised_prices
    union
    select
        blends.blend as fuel,
        revised_prices.date
    from revised_prices
    inner join {{ ref('known_blends') }} as blends on revised_prices.fuel = blends.fuel
    union
    select
        blend as fuel,
        null as date
    from {{ ref('known_blends') }}
    where not is_first_version
),

burned as (
    select
        generator_id,
        fuel
    from {{ ref('generator_days') }}
    union
    select
        generator_id,
        fuel
    from {{ ref('known_submissions') }}
),

agreed as (
    select distinct generator_id from {{ ref('known_agreed_levels') }}
),

revised as (
    select
        days.market_day,
        burned.generator_id
    from {{ ref('level_days') }} as days
    inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
    inner join revised_fuels on revised_fuels.date is null or days.market_day >= revised_fuels.date
    inner join burned on revised_fuels.fuel = burned.fuel
    left join agreed on burned.generator_id = agreed.generator_id
    where
        revised_fuels.date is null or agreed.generator_id is not null
        or revised_fuels.date >= days.market_day - rules.history_days - rules.fuel_price_carry_days
    {% for known in ['known_costs', 'known_agreed_levels', 'known_new_capacity'] %}
        union
        select
            days.market_day,
            known.generator_id
        from {{ ref('level_days') }} as days
        inner join {{ ref(known) }} as known on not known.is_first_version
    {% endfor %}
    union
    select
        days.market_day,
        ruled.generator_id
    from {{ ref('level_days') }} as days
    inner join {{ ref('ruled_hours') }} as ruled on days.market_day >= ruled.market_day
    where
        not (ruled.is_first_version and ruled.is_latest_version)
        or ruled.action in ('accept_submission', 'accept_late_submission')
),

revised_groups as (
    select distinct
        generators.market_day,
        generators.similar_group
    from revised
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('revised', 'generators') }}
)

select
    market_day,
    generator_id
from revised
union
select
    generators.market_day,
    generators.generator_id
from {{ ref('generator_days') }} as generators
inner join revised_groups on {{ same('generators', 'revised_groups', ['market_day', 'similar_group']) }}
