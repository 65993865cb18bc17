-- 23.3.1.4.7: the case behind each hour's levels on each basis other than as_run.
with latest as (
    select
        as_run.market_day,
        as_run.generator_id,
        as_run.market,
        as_run.hour,
        coalesce(corrected.fuel_case, as_run.fuel_case) as fuel_case,
        corrected.hour is not null and {{ has_other_fuel('corrected', 'as_run') }} as has_other_fuel
    from {{ ref('fuel_bases') }} as as_run
    left join {{ ref('fuel_bases') }} as corrected
        on {{ same_hour('as_run', 'corrected') }} and corrected.basis = 'corrected'
    where as_run.basis = 'as_run'
)

select
    latest.market_day,
    latest.generator_id,
    latest.market,
    latest.hour,
    'corrected' as basis,
    latest.fuel_case,
    null as alternative_case,
    (submitted.corrected_fuel is distinct from submitted.used_fuel)
    or (submitted.corrected_price is distinct from submitted.used_price) as has_accepted_submission,
    latest.has_other_fuel
from {{ ref('corrected_hours') }} as hours
inner join latest on {{ same_hour('hours', 'latest') }}
left join {{ ref('submitted_fuels') }} as submitted on {{ same_hour('hours', 'submitted') }}
union all
select
    latest.market_day,
    latest.generator_id,
    latest.market,
    latest.hour,
    'verified_costs' as basis,
    latest.fuel_case,
    null as alternative_case,
    false as has_accepted_submission,
    false as has_other_fuel
from {{ ref('verified_cost_hours') }} as hours
inner join latest on {{ same_hour('hours', 'latest') }}
union all
select
    actual.market_day,
    actual.generator_id,
    actual.market,
    actual.hour,
    actual.basis,
    actual.fuel_case,
    unsubmitted.fuel_case as alternative_case,
    false as has_accepted_submission,
    false as has_other_fuel
from {{ ref('fuel_bases') }} as actual
left join {{ ref('fuel_bases') }} as unsubmitted
    on {{ same_hour('actual', 'unsubmitted') }} and unsubmitted.is_alternative
where actual.basis in ('fuel_test', 'unsubmitted') and not actual.is_alternative
