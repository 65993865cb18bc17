with pieces as (
    select
        flags.generator_id,
        flags.market,
        flags.hour,
        bool_or(flags.failed) as any_failed,
        bool_or(flags.outcome = 'passed') as any_passed,
        min(flags.reason) filter (where flags.outcome = 'untestable') as untestable_reason,
        min(flags.reason) filter (where flags.outcome = 'exempt') as exempt_reason,
        min(flags.section) filter (where flags.failed) as failed_section
    from {{ ref('conduct_flags') }} as flags
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('flags', 'hours') }}
    -- No cost for no MW is how a generator says that it has no minimum generation.
    where
        flags.basis = 'as_run'
        and not (
            flags.component in ('min_gen', 'min_gen_mw')
            and coalesce(hours.min_gen_mw, 0) = 0
            and coalesce(hours.min_gen_cost, 0) = 0
        )
    group by flags.generator_id, flags.market, flags.hour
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
    hours.is_inferred
from {{ ref('assessed_hours') }} as hours
left join pieces on {{ same_hour('hours', 'pieces') }}
where hours.has_bid or pieces.generator_id is not null
