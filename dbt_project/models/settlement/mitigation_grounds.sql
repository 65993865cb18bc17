with guarantees as (
    select
        market_day,
        market,
        group_id,
        party_id,
        bool_and(failed) as failed
    from {{ ref('impact_results') }}
    where test = 'guarantee' and study in ('conduct', 'verified_costs')
    group by market_day, market, group_id, party_id
),

last_impacts as (
    select
        market_day,
        market,
        group_id,
        party_id,
        max(hour) as hour
    from {{ ref('impact_hours') }}
    where study = 'conduct'
    group by market_day, market, group_id, party_id
),

area_locations as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        location
    from {{ ref('study_locations') }}
    where study = 'conduct' and market = 'DA' and constrained_area = group_id
),

area_prices as (
    select
        prices.market_day,
        prices.market,
        prices.group_id,
        sum(prices.reference - prices.as_offered) > 0 as would_rise
    from {{ ref('study_prices') }} as prices
    inner join
        area_locations
        on {{ same_study('prices', 'area_locations') }} and prices.location = area_locations.location
    where prices.product = 'energy'
    group by prices.market_day, prices.market, prices.group_id
),

imposed as (
    select distinct
        generator_id,
        market,
        hour
    from {{ ref('determined_hours') }}
    where action = 'impose_default_bid'
),

tested as (
    select
        failures.market_day,
        failures.generator_id,
        failures.market,
        failures.hour,
        failures.component,
        hours.party_id,
        hours.is_inferred,
        generators.in_nyca,
        failures.fails_reliability,
        hours.meets_reliability_condition,
        coalesce(studied.group_id = hours.constrained_area, false) as is_automatable,
        impacts.hour is not null
        or coalesce(
            failures.component = 'start_up' and failures.market = 'DA' and failures.hour <= last_impacts.hour, false
        ) as has_price_impact,
        coalesce(guarantees.failed, false) and components.unit like '$%' as has_guarantee_impact,
        coalesce(area_prices.would_rise, false) as would_raise_average_price,
        imposed.hour is not null as is_imposed
    from {{ ref('failed_components') }} as failures
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('failures', 'hours') }}
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('failures', 'generators') }}
    inner join {{ ref('bid_components') }} as components on failures.component = components.component
    left join
        {{ ref('studied_components') }} as studied
        on {{ same_component('failures', 'studied') }} and studied.study = 'conduct'
    left join
        {{ ref('impact_hours') }} as impacts
        on {{ same_study('studied', 'impacts') }} and {{ same('studied', 'impacts', ['party_id', 'hour']) }}
    left join
        last_impacts
        on {{ same_party_day('studied', 'last_impacts') }} and studied.group_id = last_impacts.group_id
    left join guarantees on {{ same_party_day('studied', 'guarantees') }} and studied.group_id = guarantees.group_id
    left join area_prices on {{ same('studied', 'area_prices', ['market_day', 'market', 'group_id']) }}
    left join imposed on {{ same_hour('failures', 'imposed') }}
    where failures.basis = 'as_run'
)

select
    market_day,
    generator_id,
    market,
    hour,
    component,
    party_id,
    is_inferred,
    in_nyca,
    fails_reliability,
    meets_reliability_condition,
    has_price_impact,
    has_guarantee_impact,
    would_raise_average_price,
    case
        when not in_nyca then null
        when fails_reliability and meets_reliability_condition then 'reliability'
        when
            is_automatable
            and not would_raise_average_price
            and (has_price_impact or (has_guarantee_impact and market = 'DA'))
            then 'automated'
        when has_guarantee_impact then 'guarantee'
        when has_price_impact and is_imposed then 'imposed'
        when has_price_impact and not is_automatable then 'proposed'
    end as procedure
from tested
