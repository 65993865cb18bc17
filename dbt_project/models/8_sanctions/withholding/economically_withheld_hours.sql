-- 23.4.1: the MW priced out of the market in the hours that had a price impact and that a determination sanctions.
with sanctioned as (
    select distinct
        determined.market_day,
        determined.generator_id,
        determined.market,
        determined.hour
    from {{ ref('determined_hours') }} as determined
    left join {{ ref('explained_generators') }} as explained on {{ same_market_day('determined', 'explained') }}
    where determined.action = 'sanction_economic_withholding' and explained.generator_id is null
),

impacts as (
    select
        sanctioned.market_day,
        sanctioned.generator_id,
        sanctioned.market,
        sanctioned.hour,
        case when components.is_fuel_adjusted then 'energy' else impacts.component end as product,
        {{ in_any_row('impacts.has_impact_in_its_hour') }} as has_impact,
        min(impacts.lacks) as lacks
    from sanctioned
    inner join {{ ref('conduct_impacts') }} as impacts on {{ same_hour('sanctioned', 'impacts') }}
    inner join {{ ref('bid_components') }} as components on impacts.component = components.component
    where impacts.needs_impact_test
    group by
        sanctioned.market_day, sanctioned.generator_id, sanctioned.market, sanctioned.hour,
        case when components.is_fuel_adjusted then 'energy' else impacts.component end
),

withheld as (
    select
        tested.generator_id,
        tested.market,
        tested.hour,
        tested.is_inferred,
        'energy' as product,
        tested.economic_mw as mw,
        hours.lbmp as price
    from sanctioned
    inner join {{ ref('physical_withholding') }} as tested on {{ same_hour('sanctioned', 'tested') }}
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('sanctioned', 'hours') }}
    left join {{ ref('physically_withheld_hours') }} as physical
        on {{ same_hour('sanctioned', 'physical') }} and physical.is_charged
    where physical.hour is null
    union all
    select
        generator_id,
        market,
        hour,
        is_inferred,
        product,
        withheld_mw as mw,
        posted_price as price
    from {{ ref('withheld_services') }}
)

select
    impacts.market_day,
    impacts.generator_id,
    impacts.market,
    impacts.hour,
    impacts.product,
    withheld.mw,
    withheld.price,
    withheld.is_inferred,
    impacts.has_impact as is_charged,
    case when impacts.has_impact is null then impacts.lacks when withheld.mw is null then 'no MW for a failing bid' end
        as lacks
from impacts
inner join withheld on {{ same_hour('impacts', 'withheld') }} and impacts.product = withheld.product
where impacts.has_impact is not false
union all
-- A bid that could not be tested may have withheld MW too.
select distinct
    sanctioned.market_day,
    sanctioned.generator_id,
    sanctioned.market,
    sanctioned.hour,
    withheld.product,
    withheld.mw,
    withheld.price,
    withheld.is_inferred,
    null as is_charged,
    'no reference level' as lacks
from sanctioned
inner join withheld on {{ same_hour('sanctioned', 'withheld') }}
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('sanctioned', 'generators') }}
left join {{ ref('impact_hours') }} as studied
    on studied.study = 'conduct' and generators.party_id = studied.party_id
    and {{ same('sanctioned', 'studied', ['market', 'hour']) }}
left join impacts on {{ same_hour('withheld', 'impacts') }} and withheld.product = impacts.product
where withheld.mw is null and impacts.hour is null and studied.has_impact is not false
