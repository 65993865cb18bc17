-- 23.4.2.2: the default bids that a settlement uses, each with the basis of its level.
select
    decisions.market_day,
    decisions.generator_id,
    decisions.market,
    decisions.hour,
    decisions.component,
    case when decisions.basis = 'as_run' then coalesce(corrected.basis, 'as_run') else decisions.basis end as basis
from {{ ref('mitigation_decisions') }} as decisions
left join {{ ref('basis_hours') }} as corrected
    on {{ same_hour('decisions', 'corrected') }} and corrected.basis = 'corrected'
where decisions.is_mitigated and decisions.procedure != 'proposed'
