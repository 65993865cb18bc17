-- 23.3.1.1.2: the priced pieces that may keep MW out of the market: those that fail, at the corrected level too, and
-- those that cannot be tested.
with flags as (
    select
        market_day,
        generator_id,
        market,
        hour,
        basis,
        component,
        from_mw,
        to_mw,
        needs_impact_test,
        is_inferred
    from {{ ref('conduct_flags') }}
    where basis in ('as_run', 'corrected') and (needs_impact_test or outcome = 'untestable')
)

select
    flags.market_day,
    flags.generator_id,
    flags.market,
    flags.hour,
    flags.component,
    flags.from_mw,
    flags.to_mw,
    flags.needs_impact_test as is_sure,
    flags.is_inferred or hours.is_inferred as is_inferred
from flags
inner join {{ ref('bid_components') }} as components on flags.component = components.component
inner join {{ ref('generator_hours') }} as hours on {{ same_hour('flags', 'hours') }}
left join {{ ref('basis_hours') }} as corrected
    on {{ same_hour('flags', 'corrected') }} and corrected.basis = 'corrected'
left join {{ ref('failed_components') }} as as_run
    on {{ same_component('flags', 'as_run') }} and as_run.basis = 'as_run' and as_run.needs_impact_test
where
    components.unit like '$%' and not (hours.mitigated and components.is_fuel_adjusted)
    and flags.basis = coalesce(corrected.basis, 'as_run')
    and (as_run.hour is not null or not flags.needs_impact_test)
