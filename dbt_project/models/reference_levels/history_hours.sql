with rule_sets as (
    select
        days.rule_set,
        min(days.market_day - rules.history_days) as first_day,
        max(days.market_day) - 1 as last_day
    from {{ ref('level_days') }} as days
    inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
    group by days.rule_set
),

calendar as (
    select
        rule_sets.rule_set,
        calendar.hour,
        calendar.local_hour between rules.first_eligible_hour and rules.last_eligible_hour as is_eligible_hour,
        calendar.is_weekend,
        calendar.is_nerc_holiday and rules.holiday_calendar = 'nerc' as is_holiday
    from rule_sets
    inner join {{ ref('rulebook') }} as rules on rule_sets.rule_set = rules.market_day
    inner join
        {{ ref('calendar_hours') }} as calendar
        on calendar.market_day between rule_sets.first_day and rule_sets.last_day
)

select
    calendar.rule_set,
    hours.market_day as observed_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    coalesce(used.fuel, generators.fuel, '') as observed_fuel,
    hours.scheduled_mw,
    hours.lbmp,
    hours.commitment,
    hours.is_competitive,
    calendar.is_eligible_hour,
    calendar.is_weekend,
    calendar.is_holiday,
    carryovers.generator_id is not null as completes_min_run,
    hours.is_inferred
from {{ ref('generator_hours') }} as hours
inner join calendar on hours.hour = calendar.hour
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
left join {{ ref('fuel_submission_fates') }} as used on {{ same_hour('hours', 'used') }} and used.is_used
left join {{ ref('min_run_carryovers') }} as carryovers on {{ same_hour('hours', 'carryovers') }}
