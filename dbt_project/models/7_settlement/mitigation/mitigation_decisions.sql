-- 23.4.2.2: what became of each component that failed conduct as run.
select
    retested.market_day,
    retested.generator_id,
    retested.market,
    retested.hour,
    retested.component,
    retested.party_id,
    retested.procedure,
    retested.basis,
    retested.has_price_impact,
    retested.has_guarantee_impact,
    case when retested.reason != 'impact is untestable' then retested.reason = 'mitigated' end as is_mitigated,
    retested.reason in ('explanation accepted', 'passes at the corrected level') as is_restored,
    retested.reason,
    retested.is_inferred
from {{ ref('retested_mitigations') }} as retested
left join {{ ref('min_gen_spans') }} as spans on {{ same_hour('retested', 'spans') }} and retested.component = 'min_gen'
where spans.hour is null
union all
select
    market_day,
    generator_id,
    market,
    hour,
    'min_gen' as component,
    party_id,
    'automated' as procedure,
    basis,
    false as has_price_impact,
    false as has_guarantee_impact,
    true as is_mitigated,
    false as is_restored,
    'within the span of the impact or the minimum run time' as reason,
    is_inferred
from {{ ref('min_gen_spans') }}
