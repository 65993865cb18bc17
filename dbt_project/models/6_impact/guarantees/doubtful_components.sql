-- 23.3.2.1.2: the untestable bids on which a guarantee or an additional payment rests.
with run_ends as (
    select
        generator_id,
        market,
        run_from,
        max(hour) as last_hour
    from {{ ref('settled_hours') }}
    where run_from is not null
    group by generator_id, market, run_from
),

automatable as (
    select
        generator_id,
        market,
        hour
    from {{ ref('generator_hours') }}
    where constrained_area is not null or mitigated
)

select
    flags.market_day,
    flags.generator_id,
    flags.market,
    flags.hour,
    flags.component,
    costs.party_id,
    min(flags.reason) as lacks
from {{ ref('conduct_flags') }} as flags
inner join {{ ref('unrecovered_costs') }} as costs on {{ same_market_day('flags', 'costs') }}
inner join {{ ref('settled_hours') }} as hours on {{ same_hour('flags', 'hours') }}
left join {{ ref('settled_services') }} as services
    on {{ same_hour('flags', 'services') }} and flags.component = services.product
left join run_ends on {{ same_series('flags', 'run_ends') }} and flags.hour = run_ends.run_from
left join {{ ref('failed_components') }} as failures
    on {{ same_component('flags', 'failures') }} and failures.basis = 'as_run'
left join {{ ref('reliability_hours') }} as reliability on {{ same_hour('flags', 'reliability') }}
left join {{ ref('basis_hours') }} as corrected
    on {{ same_hour('flags', 'corrected') }} and corrected.basis = 'corrected'
left join automatable on {{ same_hour('flags', 'automatable') }}
where
    flags.basis = 'as_run' and flags.outcome = 'untestable' and failures.hour is null
    and (flags.may_need_impact_test or reliability.meets_condition) and (flags.bid > flags.reference) is not false
    and (
        (
            flags.component = 'incremental' and automatable.hour is not null and corrected.hour is not null
            and {{ mw_between('flags', 'hours.from_mw', 'hours.scheduled_mw') }} > 0
        )
        or (
            (costs.unrecovered_cost > 0) is not false
            and case flags.component
                when 'incremental' then {{ mw_between('flags', 'hours.curve_from_mw', 'hours.curve_to_mw') }} > 0
                -- Automated mitigation of minimum generation spreads to other hours.
                when 'min_gen'
                    then automatable.hour is not null or (hours.is_on_at_to_mw and not hours.is_on_at_from_mw)
                when 'start_up' then hours.is_counted_start
                when 'min_run_hours' then run_ends.last_hour > flags.hour
                else services.hour is not null
            end
        )
    )
group by flags.market_day, flags.generator_id, flags.market, flags.hour, flags.component, costs.party_id
