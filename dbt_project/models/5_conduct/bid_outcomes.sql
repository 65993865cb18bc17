-- 23.3.1.2: one outcome for each bid as run: failed if any piece failed, else untestable if any was, else passed if any
-- did, else exempt.
with pieces as (
    select
        generator_id,
        market,
        hour,
        bool_or(failed) as any_failed,
        bool_or(outcome = 'passed') as any_passed,
        bool_or(failed and not is_standing) as any_changed,
        min(reason) filter (where outcome = 'untestable') as untestable_reason,
        min(reason) filter (where outcome = 'exempt') as exempt_reason,
        min(section) filter (where failed) as failed_section
    from {{ ref('conduct_flags') }}
    where basis = 'as_run'
    group by generator_id, market, hour
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    case
        when pieces.any_failed then 'failed'
        when pieces.untestable_reason is not null then 'untestable'
        when pieces.any_passed then 'passed'
        else 'exempt'
    end as outcome,
    case
        when pieces.any_failed then 'beyond the threshold'
        when pieces.untestable_reason is not null then pieces.untestable_reason
        when pieces.any_passed then 'within the threshold'
        else coalesce(pieces.exempt_reason, 'nothing is priced')
    end as reason,
    coalesce(pieces.failed_section, '23.3.1.2') as section,
    hours.is_inferred,
    (pieces.any_failed and not pieces.any_changed) is true as is_standing
from {{ ref('generator_hours') }} as hours
left join pieces on {{ same_hour('hours', 'pieces') }}
where hours.has_bid or pieces.generator_id is not null
