-- 23.3.1.2.3: the procedure under which each failing component is mitigated as run, if any.
with imposed as (
    select distinct
        determined.generator_id,
        determined.market,
        determined.hour,
        components.component
    from {{ ref('determined_hours') }} as determined
    inner join {{ ref('bid_components') }} as components on {{ covers('determined.component', 'components.component') }}
    where determined.action = 'impose_default_bid' and determined.market_day >= determined.decided_on
),

grounds as (
    select
        impacts.market_day,
        impacts.generator_id,
        impacts.market,
        impacts.hour,
        impacts.component,
        impacts.fails,
        impacts.fails_reliability,
        impacts.has_price_impact,
        impacts.has_guarantee_impact,
        impacts.lowers_cost,
        impacts.lacks,
        hours.party_id,
        hours.is_inferred,
        generators.in_nyca or (hours.mitigated and components.is_fuel_adjusted) as may_be_mitigated,
        impacts.fails and hours.mitigated and components.is_fuel_adjusted as was_automated,
        generators.constrained_area is not null and components.is_fuel_adjusted as is_automatable,
        averages.would_rise is true as would_raise_average_price,
        impacts.fails_reliability and (reliability.takes_reliability_thresholds and reliability.meets_condition) is true
            as by_reliability,
        impacts.needs_impact_test and imposed.hour is not null as by_determination
    from {{ ref('conduct_impacts') }} as impacts
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('impacts', 'hours') }}
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('impacts', 'generators') }}
    inner join {{ ref('bid_components') }} as components on impacts.component = components.component
    left join {{ ref('reliability_hours') }} as reliability on {{ same_hour('impacts', 'reliability') }}
    left join {{ ref('average_price_effects') }} as averages
        on {{ same_party_day('hours', 'averages') }} and generators.constrained_area = averages.group_id
    left join imposed on {{ same_component('impacts', 'imposed') }}
),

routes as (
    select
        market_day,
        generator_id,
        market,
        hour,
        component,
        party_id,
        is_inferred,
        fails,
        fails_reliability,
        has_price_impact,
        has_guarantee_impact,
        lowers_cost,
        lacks,
        may_be_mitigated,
        is_automatable,
        would_raise_average_price,
        by_reliability,
        by_determination,
        was_automated
        or (
            is_automatable and not would_raise_average_price
            and (has_price_impact or (has_guarantee_impact and market = 'DA'))
        ) as by_automation
    from grounds
)

select
    market_day,
    generator_id,
    market,
    hour,
    component,
    party_id,
    is_inferred,
    fails,
    fails_reliability,
    has_price_impact,
    has_guarantee_impact,
    lowers_cost,
    lacks,
    may_be_mitigated,
    would_raise_average_price,
    may_be_mitigated and by_automation as is_automated,
    may_be_mitigated and (by_automation or by_reliability or has_guarantee_impact or by_determination)
        as changes_payment,
    case
        when not may_be_mitigated then null
        when by_automation then 'automated'
        when by_reliability then 'reliability'
        when has_guarantee_impact then 'guarantee'
        when by_determination then 'imposed'
        when has_price_impact and not is_automatable then 'proposed'
    end as procedure
from routes
