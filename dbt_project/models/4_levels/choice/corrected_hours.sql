-- The hours in which a correction changes a level, the fuel behind an unknown one, or the threshold of the generator's
-- Constrained Area.
with levels as (
    select
        fuel_case,
        concat(from_mw, '|', value, '|', lowest_value) as level,
        value is null as is_unknown
    from {{ ref('incremental_levels') }}
    union all
    select
        fuel_case,
        concat(component, '|', band, '|', value) as level,
        false as is_unknown
    from {{ ref('component_levels') }}
),

signatures as (
    select
        levels.fuel_case,
        sum(hash(levels.level)) as signature,
        bool_or(levels.is_unknown) as is_unknown
    from levels
    inner join {{ ref('fuel_cases') }} as cases on levels.fuel_case = cases.fuel_case
    inner join {{ ref('revised_generators') }} as revised on {{ same_generator_day('cases', 'revised') }}
    group by levels.fuel_case
)

select
    corrected.market_day,
    corrected.generator_id,
    corrected.market,
    corrected.hour
from {{ ref('fuel_bases') }} as corrected
inner join {{ ref('fuel_bases') }} as as_run on {{ same_hour('corrected', 'as_run') }} and as_run.basis = 'as_run'
inner join {{ source('run', 'assessed_days') }} as days on corrected.market_day = days.market_day
inner join {{ ref('level_requests') }} as requests
    on {{ same_market_day('corrected', 'requests') }} and requests.is_published
left join signatures as before_it on as_run.fuel_case = before_it.fuel_case
left join signatures as after_it on corrected.fuel_case = after_it.fuel_case
where
    corrected.basis = 'corrected'
    and (
        before_it.signature is distinct from after_it.signature
        or (after_it.is_unknown and {{ has_other_fuel('corrected', 'as_run') }})
    )
union
select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour
from {{ ref('area_hours') }} as hours
inner join {{ ref('level_requests') }} as requests
    on {{ same_market_day('hours', 'requests') }} and requests.is_published
inner join {{ ref('area_limits') }} as as_run
    on {{ same('hours', 'as_run', ['market_day', 'market', 'area']) }} and not as_run.is_corrected
inner join {{ ref('area_limits') }} as corrected
    on {{ same('hours', 'corrected', ['market_day', 'market', 'area']) }} and corrected.is_corrected
where hours.is_constrained and as_run.threshold is distinct from corrected.threshold
union
select
    as_run.market_day,
    as_run.generator_id,
    as_run.market,
    as_run.hour
from {{ ref('shortfall_ratios') }} as as_run
inner join {{ ref('shortfall_ratios') }} as corrected
    on {{ same_hour('as_run', 'corrected') }} and as_run.hour_number = corrected.hour_number and corrected.is_corrected
where
    not as_run.is_corrected
    and {{ figure('as_run.shortfall_ratio') }} is distinct from {{ figure('corrected.shortfall_ratio') }}
