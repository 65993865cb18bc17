with capacity as (
    select
        generators.market_day,
        generators.generator_id,
        markets.market,
        calendar.hour,
        generators.party_id,
        generators.affiliates,
        generators.capability_mw,
        coalesce(hours.upper_limit_mw, 0) as offered_mw,
        greatest(generators.capability_mw - greatest(hours.upper_limit_mw, 0), 0) as unbid_mw,
        coalesce(excused.excused_mw, 0) as excused_mw,
        coalesce(economic.withheld_mw, 0) as economic_mw,
        outage_days.market_day is not null as has_outage_data,
        coalesce(constrained.is_binding, false) as is_constrained,
        coalesce(economic.is_inferred, false) as is_inferred
    from {{ ref('generator_days') }} as generators
    inner join {{ ref('open_markets') }} as markets on generators.market_day = markets.market_day
    inner join {{ ref('calendar_hours') }} as calendar on generators.market_day = calendar.market_day
    left join {{ ref('assessed_hours') }} as hours
        on generators.generator_id = hours.generator_id and markets.market = hours.market and calendar.hour = hours.hour
    left join {{ ref('economically_withheld') }} as economic on {{ same_hour('hours', 'economic') }}
    left join
        {{ ref('excused_outages') }} as excused
        on generators.generator_id = excused.generator_id and calendar.hour = excused.hour
    left join {{ ref('outage_days') }} as outage_days on generators.market_day = outage_days.market_day
    left join {{ ref('constrained_hours') }} as constrained
        on generators.constrained_area = constrained.area
            and markets.market = constrained.market
            and calendar.hour = constrained.hour
    where not generators.is_inferred
),

withheld as (
    select
        market_day,
        generator_id,
        market,
        hour,
        party_id,
        affiliates,
        capability_mw,
        offered_mw,
        unbid_mw,
        excused_mw,
        economic_mw,
        has_outage_data,
        is_constrained,
        is_inferred,
        cast(
            case when has_outage_data then greatest(unbid_mw - excused_mw, 0) else 0 end + economic_mw as decimal(18, 6)
        ) as withheld_mw
    from capacity
),

parties as (
    select
        affiliates,
        market,
        hour,
        sum(capability_mw) as capability_mw,
        sum(withheld_mw) as withheld_mw,
        sum(withheld_mw) filter (where is_constrained) as constrained_mw
    from withheld
    group by affiliates, market, hour
),

tested as (
    select
        withheld.market_day,
        withheld.generator_id,
        withheld.market,
        withheld.hour,
        withheld.party_id,
        withheld.affiliates,
        withheld.capability_mw,
        withheld.offered_mw,
        withheld.unbid_mw,
        withheld.excused_mw,
        withheld.economic_mw,
        withheld.withheld_mw,
        withheld.is_constrained,
        withheld.is_inferred,
        {{ figure('parties.withheld_mw') }} as party_withheld_mw,
        withheld.unbid_mw > 0 and not withheld.has_outage_data as lacks_outage_data,
        withheld.withheld_mw > least(
            withheld.capability_mw * rules.withholding_generator_share,
            case
                when withheld.is_constrained then rules.constrained_withholding_generator_mw else
                    rules.withholding_generator_mw
            end
        ) as exceeds_generator_limit,
        withheld.withheld_mw > 0
        and (
            parties.withheld_mw
            > least(parties.capability_mw * rules.withholding_party_share, rules.withholding_party_mw)
            or (withheld.is_constrained and parties.constrained_mw > rules.constrained_withholding_party_mw)
        ) as exceeds_party_limit
    from withheld
    inner join parties on {{ same('withheld', 'parties', ['affiliates', 'market', 'hour']) }}
    inner join {{ ref('rulebook') }} as rules on withheld.market_day = rules.market_day
)

select
    market_day,
    generator_id,
    market,
    hour,
    party_id,
    affiliates,
    capability_mw,
    offered_mw,
    unbid_mw,
    excused_mw,
    economic_mw,
    withheld_mw,
    party_withheld_mw,
    is_constrained,
    exceeds_generator_limit,
    exceeds_party_limit,
    exceeds_generator_limit or exceeds_party_limit as failed,
    case
        when exceeds_generator_limit or exceeds_party_limit then 'failed' when
            lacks_outage_data
            then 'untestable'
        else 'passed'
    end as outcome,
    case
        when exceeds_generator_limit then 'beyond the generator''s threshold'
        when exceeds_party_limit then 'beyond the Market Party''s threshold'
        when lacks_outage_data then 'no outage data for the day'
        else 'within the thresholds'
    end as reason,
    '23.3.1.1.1.1' as section,
    is_inferred
from tested
