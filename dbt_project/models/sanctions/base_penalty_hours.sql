with explained as (
    select
        market_day,
        market,
        party_id
    from {{ ref('consultation_outcomes') }}
    where outcome = 'explanation_accepted'
),

physical as (
    select
        withholding.market_day,
        withholding.market,
        withholding.party_id,
        withholding.generator_id,
        withholding.hour,
        withholding.withheld_mw
        - case when explained.party_id is null then 0 else withholding.economic_mw end as withheld_mw,
        withholding.is_inferred,
        changes.as_offered as studied_lbmp
    from {{ ref('physical_withholding') }} as withholding
    inner join {{ ref('impact_hours') }} as impacts
        on impacts.study = 'physical' and {{ same('withholding', 'impacts', ['market', 'party_id', 'hour']) }}
    left join {{ ref('price_changes') }} as changes
        on changes.study = 'physical'
            and {{ same_hour('withholding', 'changes') }}
            and withholding.party_id = changes.party_id
    left join explained on {{ same_party_day('withholding', 'explained') }}
    where withholding.failed
),

determined as (
    select
        market_day,
        generator_id,
        market,
        hour,
        action,
        max(value) as mw
    from {{ ref('determined_hours') }}
    where action in ('sanction_economic_withholding', 'sanction_parameters', 'sanction_other_information')
    group by market_day, generator_id, market, hour, action
),

price_impacts as (
    select distinct
        generator_id,
        market,
        hour
    from {{ ref('mitigation_grounds') }}
    where has_price_impact
),

generator_hours as (
    select
        market_day,
        market,
        'physical_withholding' as kind,
        generator_id,
        hour,
        withheld_mw as mw,
        is_inferred,
        studied_lbmp
    from physical
    union all
    select
        determined.market_day,
        determined.market,
        'economic_withholding' as kind,
        determined.generator_id,
        determined.hour,
        withholding.economic_mw as mw,
        withholding.is_inferred,
        null as studied_lbmp
    from determined
    inner join {{ ref('physical_withholding') }} as withholding on {{ same_hour('determined', 'withholding') }}
    inner join price_impacts on {{ same_hour('determined', 'price_impacts') }}
    left join physical on {{ same_hour('determined', 'physical') }}
    left join explained on {{ same_party_day('withholding', 'explained') }}
    where
        determined.action = 'sanction_economic_withholding' and withholding.economic_mw > 0
        and physical.hour is null and explained.party_id is null
    union all
    select
        market_day,
        market,
        replace(action, 'sanction_', '') as kind,
        generator_id,
        hour,
        mw,
        false as is_inferred,
        null as studied_lbmp
    from determined
    where action != 'sanction_economic_withholding'
)

select
    hours.market_day,
    hours.market,
    hours.kind,
    generators.party_id,
    hours.generator_id as subject,
    hours.hour,
    hours.mw,
    coalesce(prices.lbmp, hours.studied_lbmp) as lbmp,
    hours.is_inferred or generators.is_inferred as is_inferred
from generator_hours as hours
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
inner join {{ ref('generator_prices') }} as prices on {{ same_hour('hours', 'prices') }}
union all
select
    market_day,
    'RT' as market,
    'load_bid' as kind,
    party_id,
    zone as subject,
    hour,
    penalty_level_mw as mw,
    lbmp,
    false as is_inferred
from {{ ref('load_bid_charges') }}
where penalty_level_mw > 0 and not is_waived
