with standing as (
    select
        failures.generator_id,
        failures.market,
        failures.hour,
        failures.component,
        coalesce(corrected.basis, 'as_run') as basis
    from {{ ref('failed_components') }} as failures
    left join
        {{ ref('basis_hours') }} as corrected
        on {{ same_hour('failures', 'corrected') }} and corrected.basis = 'corrected'
    where failures.basis = 'as_run' and failures.component in ('incremental', 'min_gen', 'start_up')
),

pieces as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.upper_limit_mw,
        hours.is_inferred or flags.is_inferred as is_inferred,
        flags.component != 'incremental' and hours.scheduled_mw <= 0 as was_kept_off,
        case
            when
                flags.component = 'incremental'
                then greatest(flags.to_mw - greatest(flags.from_mw, hours.scheduled_mw), 0)
            else 0
        end as unscheduled_mw
    from standing
    inner join
        {{ ref('conduct_flags') }} as flags
        on {{ same('standing', 'flags', ['generator_id', 'market', 'hour', 'component', 'basis']) }}
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('standing', 'hours') }}
    where flags.needs_impact_test and not hours.mitigated
)

select
    market_day,
    generator_id,
    market,
    hour,
    cast(case when bool_or(was_kept_off) then upper_limit_mw else sum(unscheduled_mw) end as decimal(18, 6))
        as withheld_mw,
    bool_or(is_inferred) as is_inferred
from pieces
group by market_day, generator_id, market, hour, upper_limit_mw
