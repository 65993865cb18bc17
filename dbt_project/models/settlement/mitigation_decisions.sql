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
        grounds.in_nyca,
        grounds.fails_reliability,
        grounds.has_price_impact,
        grounds.has_guarantee_impact,
        grounds.would_raise_average_price,
        grounds.procedure != 'automated'
        and coalesce(consultations.outcome = 'explanation_accepted', false) as is_explained,
        case
            when verified.hour is not null and grounds.procedure in ('guarantee', 'reliability') then 'verified_costs'
            when corrected.hour is null then 'as_run'
            when
                grounds.procedure = 'automated'
                and grounds.component = 'incremental'
                and not corrected.has_accepted_submission
                then 'as_run'
            else 'corrected'
        end as basis
    from {{ ref('mitigation_grounds') }} as grounds
    left join
        {{ ref('basis_hours') }} as corrected
        on {{ same_hour('grounds', 'corrected') }} and corrected.basis = 'corrected'
    left join
        {{ ref('basis_hours') }} as verified
        on {{ same_hour('grounds', 'verified') }} and verified.basis = 'verified_costs'
    left join {{ ref('consultation_outcomes') }} as consultations on {{ same_party_day('grounds', 'consultations') }}
),

decided as (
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
            when not retested.in_nyca then 'outside the NYCA'
            when retested.procedure is null and retested.has_price_impact and retested.would_raise_average_price
                then 'would raise the day''s average price'
            when
                retested.procedure is null and retested.fails_reliability
                then 'no determination that a reliability condition holds'
            when retested.procedure is null then 'no impact shown'
            when retested.is_explained then 'explanation accepted'
            when coalesce(
                    case
                        when retested.procedure = 'reliability' then retest.fails_reliability else
                            retest.needs_impact_test
                    end,
                    false
                )
                then 'mitigated'
            else 'passes at the corrected level'
        end as reason
    from retested
    left join
        {{ ref('failed_components') }} as retest
        on {{ same_component('retested', 'retest') }} and retested.basis = retest.basis
),

min_gen_spans as (
    select
        decided.market_day,
        decided.generator_id,
        decided.market,
        min(hours.hour_number) as first_number,
        greatest(
            max(hours.hour_number),
            min(hours.hour_number) + ceil(arg_min_null(hours.min_run_hours, hours.hour_number)) - 1
        ) as last_number
    from decided
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('decided', 'hours') }}
    where decided.component = 'min_gen' and decided.procedure = 'automated' and decided.reason = 'mitigated'
    group by decided.market_day, decided.generator_id, decided.market
),

extended as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.party_id,
        hours.is_inferred,
        coalesce(corrected.basis, 'as_run') as basis
    from min_gen_spans as spans
    inner join {{ ref('assessed_hours') }} as hours
        on {{ same_market_day('spans', 'hours') }}
            and hours.hour_number between spans.first_number and spans.last_number
    left join
        {{ ref('basis_hours') }} as corrected
        on {{ same_hour('hours', 'corrected') }} and corrected.basis = 'corrected'
    left join decided
        on {{ same_hour('hours', 'decided') }} and decided.component = 'min_gen' and decided.procedure = 'automated'
    where decided.hour is null and hours.min_gen_mw > 0 and hours.min_gen_cost is not null
)

select
    decided.market_day,
    decided.generator_id,
    decided.market,
    decided.hour,
    decided.component,
    decided.party_id,
    decided.procedure,
    decided.basis,
    decided.has_price_impact,
    decided.has_guarantee_impact,
    decided.reason = 'mitigated' as is_mitigated,
    decided.reason in ('explanation accepted', 'passes at the corrected level') as is_restored,
    decided.reason,
    decided.is_inferred
from decided
left join extended on {{ same_hour('decided', 'extended') }} and decided.component = 'min_gen'
where extended.hour is null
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
from extended
