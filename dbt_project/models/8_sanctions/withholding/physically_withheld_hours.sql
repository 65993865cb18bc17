-- 23.4.3.3.1.1: the hours in which a generator's withholding failed both conduct and impact, or may have.
select
    tested.market_day,
    tested.generator_id,
    tested.market,
    tested.hour,
    tested.party_id,
    tested.is_inferred,
    case when tested.failed then true end and impacts.has_impact as is_charged,
    case
        when explained.generator_id is null then tested.withheld_mw
        when withheld.least_unoffered_mw = withheld.most_unoffered_mw then withheld.least_unoffered_mw
    end as mw,
    impacts.is_within_model_error,
    case
        when not tested.failed then tested.reason
        when impacts.has_impact is null then impacts.lacks
        when withheld.lacks_outage_data then 'no outage data for the day'
        when tested.withheld_mw is null then 'no reference level'
    end as lacks
from {{ ref('physical_withholding') }} as tested
inner join {{ ref('withheld_capacity') }} as withheld on {{ same_hour('tested', 'withheld') }}
inner join {{ ref('impact_hours') }} as impacts
    on impacts.study = 'physical' and {{ same('tested', 'impacts', ['market', 'party_id', 'hour']) }}
left join {{ ref('explained_generators') }} as explained on {{ same_market_day('tested', 'explained') }}
where impacts.has_impact is not false and tested.outcome in ('failed', 'untestable')
