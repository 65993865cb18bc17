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
    where basis in ('as_run', 'corrected') and may_need_impact_test
)

select
    flags.market_day,
    flags.generator_id,
    flags.market,
    flags.hour,
    flags.component,
    greatest(flags.from_mw, retest.from_mw) as from_mw,
    least(flags.to_mw, retest.to_mw) as to_mw,
    flags.needs_impact_test and retest.needs_impact_test is not false as is_sure,
    flags.is_inferred or hours.is_inferred as is_inferred
from flags
inner join {{ ref('bid_components') }} as components on flags.component = components.component
inner join {{ ref('generator_hours') }} as hours on {{ same_hour('flags', 'hours') }}
left join {{ ref('basis_hours') }} as corrected
    on {{ same_hour('flags', 'corrected') }} and corrected.basis = 'corrected'
left join flags as retest
    on {{ same_component('flags', 'retest') }} and retest.basis = 'corrected'
    and (flags.to_mw is null or (flags.to_mw > retest.from_mw and flags.from_mw < retest.to_mw))
where
    flags.basis = 'as_run' and (corrected.hour is null or retest.hour is not null)
    and components.unit like '$%' and not (hours.mitigated and components.is_fuel_adjusted)
