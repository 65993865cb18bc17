-- 23.3.3.1: each failing component after corrections and consultation.
with retested as (
    select
        grounds.market_day,
        grounds.generator_id,
        grounds.market,
        grounds.hour,
        grounds.component,
        grounds.party_id,
        grounds.is_inferred,
        grounds.procedure,
        grounds.may_be_mitigated,
        grounds.fails_reliability,
        grounds.has_price_impact,
        grounds.has_guarantee_impact,
        grounds.would_raise_average_price,
        grounds.changes_payment,
        grounds.procedure != 'automated' and explained.generator_id is not null as is_explained,
        case
            when verified.hour is not null and grounds.procedure = 'reliability' then 'verified_costs'
            when verified.market = 'RT' and grounds.procedure = 'guarantee' then 'verified_costs'
            when corrected.hour is null then 'as_run'
            when
                grounds.procedure = 'automated' and grounds.component = 'incremental'
                and not corrected.has_accepted_submission
                then 'as_run'
            else 'corrected'
        end as basis
    from {{ ref('mitigation_grounds') }} as grounds
    left join {{ ref('basis_hours') }} as corrected
        on {{ same_hour('grounds', 'corrected') }} and corrected.basis = 'corrected'
    left join {{ ref('basis_hours') }} as verified
        on {{ same_hour('grounds', 'verified') }} and verified.basis = 'verified_costs'
    left join {{ ref('explained_generators') }} as explained on {{ same_market_day('grounds', 'explained') }}
    where grounds.fails
)

select
    retested.market_day,
    retested.generator_id,
    retested.market,
    retested.hour,
    retested.component,
    retested.party_id,
    retested.is_inferred,
    retested.procedure,
    retested.basis,
    retested.has_price_impact,
    retested.has_guarantee_impact,
    case
        when not retested.may_be_mitigated then 'outside the NYCA'
        when retested.procedure is null and (retested.changes_payment is null or retested.has_price_impact is null)
            then 'impact is untestable'
        when retested.procedure is null and retested.has_price_impact and retested.would_raise_average_price
            then 'would raise the day''s average price'
        when retested.procedure is null and retested.fails_reliability
            then 'no determination that a reliability condition holds'
        when retested.procedure is null then 'no impact shown'
        when retested.is_explained then 'explanation accepted'
        when retested.procedure = 'automated' and retest.hour is not null then 'mitigated'
        when retested.procedure = 'reliability' and retest.fails_reliability then 'mitigated'
        when retested.procedure != 'reliability' and retest.needs_impact_test then 'mitigated'
        else 'passes at the corrected level'
    end as reason
from retested
left join {{ ref('failed_components') }} as retest
    on {{ same_component('retested', 'retest') }} and retested.basis = retest.basis
