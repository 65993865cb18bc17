-- 23.4.2.2.5.2: the further hours to which automated mitigation of minimum generation extends: from the first hour of
-- impact to the last, or for the minimum run time if that is longer.
with spans as (
    select
        mitigated.market_day,
        mitigated.generator_id,
        mitigated.market,
        min({{ hour_number('hours.hour') }}) as first_number,
        {{ end_of_span('hours') }} as last_number
    from {{ ref('retested_mitigations') }} as mitigated
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('mitigated', 'hours') }}
    where mitigated.component = 'min_gen' and mitigated.procedure = 'automated' and mitigated.reason = 'mitigated'
    group by mitigated.market_day, mitigated.generator_id, mitigated.market
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    hours.party_id,
    hours.is_inferred,
    defaults.basis
from spans
inner join {{ ref('generator_hours') }} as hours
    on {{ same_market_day('spans', 'hours') }}
    and {{ hour_number('hours.hour') }} between spans.first_number and spans.last_number
left join {{ ref('basis_hours') }} as corrected
    on {{ same_hour('hours', 'corrected') }} and corrected.basis = 'corrected'
inner join {{ ref('default_bids') }} as defaults
    on {{ same_hour('hours', 'defaults') }} and defaults.component = 'min_gen'
    and defaults.basis = coalesce(corrected.basis, 'as_run')
left join {{ ref('retested_mitigations') }} as own
    on {{ same_hour('hours', 'own') }} and own.component = 'min_gen' and own.procedure = 'automated'
where own.hour is null
