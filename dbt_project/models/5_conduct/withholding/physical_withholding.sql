-- 23.3.1.1: a generator may withhold 10 percent of its capability or 100 MW, and a Market Party with its affiliates 5
-- percent or 200 MW; the MW are halved while an area is constrained.
{% set ends = ['least', 'most'] %}

with withheld as (
    select
        withheld.market_day,
        withheld.generator_id,
        withheld.market,
        withheld.hour,
        withheld.party_id,
        withheld.affiliates,
        withheld.capability_mw,
        withheld.offered_mw,
        withheld.excused_mw,
        withheld.exemption,
        withheld.least_economic_mw,
        withheld.most_economic_mw,
        withheld.lacks_outage_data,
        withheld.lacks_schedule,
        withheld.is_inferred,
        {% for end in ends %}
            withheld.{{ end }}_unoffered_mw + withheld.{{ end }}_economic_mw as {{ end }}_mw,
        {% endfor %}
        areas.is_binding is true as is_constrained,
        least(
            withheld.capability_mw * rules.withholding_generator_share,
            case
                when areas.is_binding then rules.constrained_withholding_generator_mw
                else rules.withholding_generator_mw
            end
        ) as generator_limit_mw
    from {{ ref('withheld_capacity') }} as withheld
    inner join {{ ref('rulebook') }} as rules on withheld.market_day = rules.market_day
    left join {{ ref('area_hours') }} as areas on {{ same_hour('withheld', 'areas') }}
),

parties as (
    select
        affiliates,
        market,
        hour,
        {% for end in ends %}
            sum({{ end }}_mw) as {{ end }}_mw,
            sum({{ end }}_mw) filter (where is_constrained) as {{ end }}_constrained_mw,
        {% endfor %}
        sum(capability_mw) as capability_mw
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
        withheld.excused_mw,
        withheld.exemption,
        withheld.least_mw,
        withheld.least_economic_mw,
        withheld.most_economic_mw,
        withheld.lacks_outage_data,
        withheld.lacks_schedule,
        withheld.is_constrained,
        withheld.is_inferred,
        withheld.generator_limit_mw,
        least(parties.capability_mw * rules.withholding_party_share, rules.withholding_party_mw) as party_limit_mw,
        {% for end in ends %}
            withheld.{{ end }}_mw > withheld.generator_limit_mw as {{ end }}_exceeds_generator_limit,
            withheld.{{ end }}_mw > 0
            and (
                parties.{{ end }}_mw
                > least(parties.capability_mw * rules.withholding_party_share, rules.withholding_party_mw)
                or (
                    withheld.is_constrained
                    and parties.{{ end }}_constrained_mw > rules.constrained_withholding_party_mw
                )
            ) as {{ end }}_exceeds_party_limit,
        {% endfor %}
        case when parties.least_mw = parties.most_mw then {{ figure('parties.least_mw') }} end as party_withheld_mw
    from withheld
    inner join parties on {{ same('withheld', 'parties', ['affiliates', 'market', 'hour']) }}
    inner join {{ ref('rulebook') }} as rules on withheld.market_day = rules.market_day
),

judged as (
    select
        market_day,
        generator_id,
        market,
        hour,
        party_id,
        affiliates,
        capability_mw,
        offered_mw,
        excused_mw,
        exemption,
        least_mw,
        party_withheld_mw,
        lacks_outage_data,
        lacks_schedule,
        is_constrained,
        is_inferred,
        generator_limit_mw,
        party_limit_mw,
        case when least_economic_mw = most_economic_mw then least_economic_mw end as economic_mw,
        {% for limit in ['generator', 'party'] %}
            case
                when least_exceeds_{{ limit }}_limit = most_exceeds_{{ limit }}_limit
                    then least_exceeds_{{ limit }}_limit
            end as exceeds_{{ limit }}_limit,
        {% endfor %}
        least_exceeds_generator_limit or least_exceeds_party_limit as failed
    from tested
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
    {{ figure('greatest(capability_mw - offered_mw, 0)') }} as unbid_mw,
    excused_mw,
    economic_mw,
    case when economic_mw is not null and not lacks_schedule and not lacks_outage_data then {{ figure('least_mw') }} end
        as withheld_mw,
    party_withheld_mw,
    is_constrained,
    exceeds_generator_limit,
    exceeds_party_limit,
    failed,
    case
        when failed then 'failed'
        when lacks_outage_data or (exceeds_generator_limit or exceeds_party_limit) is null then 'untestable'
        when exemption is not null then 'exempt'
        else 'passed'
    end as outcome,
    case
        when exceeds_generator_limit then 'beyond the generator''s threshold'
        when exceeds_party_limit then 'beyond the Market Party''s threshold'
        when lacks_outage_data then 'no outage data for the day'
        when not (exceeds_generator_limit or exceeds_party_limit) then coalesce(exemption, 'within the thresholds')
        when lacks_schedule then 'no real-time bid or schedule'
        when economic_mw is null then 'no reference level'
        else 'an affiliate''s withheld MW are unknown'
    end as reason,
    '23.3.1.1.1.1' as section,
    is_inferred,
    {{ figure('generator_limit_mw') }} as generator_limit_mw,
    {{ figure('party_limit_mw') }} as party_limit_mw
from judged
