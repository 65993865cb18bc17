-- 23.4.1: the default bid proposed for uneconomic production that had a price impact: the reference level as a minimum
-- under the curve.
select
    flags.market_day,
    flags.generator_id,
    flags.market,
    flags.hour,
    flags.component,
    flags.from_mw,
    flags.to_mw,
    flags.bid,
    case when flags.to_mw <= 0 then flags.bid else {{ figure(higher('flags.bid', 'flags.reference')) }} end
        as default_bid,
    production.party_id,
    production.is_inferred
from {{ ref('uneconomic_production') }} as production
inner join {{ ref('impact_hours') }} as impacts
    on impacts.study = 'uneconomic' and {{ same('production', 'impacts', ['market', 'party_id', 'hour']) }}
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('production', 'generators') }}
inner join {{ ref('conduct_flags') }} as flags
    on {{ same_hour('production', 'flags') }} and flags.basis = 'as_run' and flags.component = 'incremental'
left join {{ ref('mitigation_decisions') }} as capped on {{ same_component('flags', 'capped') }} and capped.is_mitigated
where production.failed and impacts.has_impact and generators.in_nyca and capped.hour is null
