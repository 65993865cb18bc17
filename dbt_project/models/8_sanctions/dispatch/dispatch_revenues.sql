-- 23.4.3.3.2: the real-time revenue that a deviation from dispatch added at each generator of the Market Party and its
-- affiliates.
with service_changes as (
    select
        outputs.generator_id,
        outputs.hour,
        {{ wide('services.settled_mw') }} * prices.price_change as added_revenue
    from {{ ref('deviating_outputs') }} as outputs
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('outputs', 'generators') }}
    inner join {{ ref('settled_services') }} as services
        on {{ same('outputs', 'services', ['generator_id', 'hour']) }} and services.market = 'RT'
    inner join {{ ref('study_prices') }} as prices
        on prices.study = 'dispatch' and outputs.party_id = prices.audience and outputs.hour = prices.hour
        and services.product = prices.product and prices.location in (generators.zone, 'NYCA')
    qualify row_number() over (
        partition by outputs.generator_id, outputs.hour, services.product order by prices.location = 'NYCA'
    ) = 1
),

services as (
    select
        generator_id,
        hour,
        {{ whole_sum('added_revenue') }} as added_revenue
    from service_changes
    group by generator_id, hour
),

terms as (
    select
        outputs.market_day,
        outputs.party_id,
        outputs.generator_id,
        outputs.hour,
        outputs.minutes,
        outputs.output_mw,
        outputs.day_ahead_mw,
        outputs.is_inferred,
        impacts.has_impact,
        changes.lbmp_change,
        case
            when outputs.output_mw = outputs.day_ahead_mw or changes.lbmp_change = 0 then 0
            else changes.lbmp_change * (outputs.output_mw - outputs.day_ahead_mw)
        end as from_price_change,
        case
            when outputs.overproduced_mwh = 0 then 0
            else outputs.overproduced_mwh * coalesce(changes.reference_lbmp, outputs.lbmp - changes.lbmp_change)
        end as from_overproduction,
        case when services.hour is null then 0 else services.added_revenue end as from_services,
        case
            when impacts.has_impact is null then impacts.lacks
            when outputs.output_mw is null then 'no real-time bid or schedule'
            else 'no LBMP'
        end as lacks
    from {{ ref('deviating_outputs') }} as outputs
    inner join {{ ref('impact_hours') }} as impacts
        on impacts.study = 'dispatch' and {{ same('outputs', 'impacts', ['party_id', 'hour']) }}
    inner join {{ ref('price_changes') }} as changes
        on changes.study = 'dispatch' and {{ same('outputs', 'changes', ['party_id', 'generator_id', 'hour']) }}
    left join services on {{ same('outputs', 'services', ['generator_id', 'hour']) }}
)

select
    market_day,
    party_id,
    generator_id,
    hour,
    minutes,
    is_inferred,
    lbmp_change,
    from_price_change,
    from_overproduction,
    from_services,
    has_impact as is_charged,
    case when has_impact then from_price_change + from_overproduction + from_services end as added_revenue,
    case when has_impact is null or from_price_change + from_overproduction + from_services is null then lacks end
        as lacks,
    {{ figure('output_mw - day_ahead_mw') }} as beyond_day_ahead_mw
from terms
union all
-- An hour in which a deviation could not be tested may be one to charge.
select
    untested.market_day,
    untested.party_id,
    untested.generator_id,
    untested.hour,
    null as minutes,
    bool_or(untested.is_inferred) as is_inferred,
    null as lbmp_change,
    null as from_price_change,
    null as from_overproduction,
    null as from_services,
    null as is_charged,
    null as added_revenue,
    min(untested.reason) as lacks,
    null as beyond_day_ahead_mw
from {{ ref('dispatch_deviations') }} as untested
left join {{ ref('impact_hours') }} as impacts
    on impacts.study = 'dispatch' and {{ same('untested', 'impacts', ['party_id', 'hour']) }}
left join terms on {{ same('untested', 'terms', ['generator_id', 'hour']) }}
where untested.outcome = 'untestable' and impacts.has_impact is not false and terms.hour is null
group by untested.market_day, untested.party_id, untested.generator_id, untested.hour
