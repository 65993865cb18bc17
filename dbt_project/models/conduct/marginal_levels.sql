with scheduled as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.scheduled_mw,
        hours.min_gen_mw,
        bases.basis
    from {{ ref('assessed_hours') }} as hours
    inner join {{ ref('fuel_bases') }} as bases on {{ same_hour('hours', 'bases') }} and not bases.is_alternative
    where hours.scheduled_mw > 0
)

select
    scheduled.market_day,
    scheduled.generator_id,
    scheduled.market,
    scheduled.hour,
    scheduled.basis,
    levels.value,
    levels.is_inferred
from scheduled
inner join {{ ref('reference_levels') }} as levels
    on
        {{ same('scheduled', 'levels', ['market_day', 'generator_id', 'market', 'basis']) }}
        and levels.component
        = case when scheduled.scheduled_mw <= scheduled.min_gen_mw then 'min_gen' else 'incremental' end
        and scheduled.hour >= levels.from_hour and scheduled.hour < levels.to_hour
        and coalesce(scheduled.scheduled_mw > levels.from_mw, true)
qualify row_number()
        over (
            partition by scheduled.generator_id, scheduled.market, scheduled.hour, scheduled.basis
            order by levels.from_mw desc
        )
    = 1
