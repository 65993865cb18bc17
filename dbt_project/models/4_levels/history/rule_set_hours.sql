-- 23.3.1.4.1.1: the hours of history that each version of the rules reads, and the reasons of the calendar for which a
-- reference level may leave one out.
with rule_sets as (
    select
        days.rule_set,
        min(days.market_day - rules.history_days) as first_day,
        max(days.market_day) - 1 as last_day
    from {{ ref('level_days') }} as days
    inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
    group by days.rule_set
)

select
    rule_sets.rule_set,
    calendar.hour,
    calendar.local_hour between rules.first_eligible_hour and rules.last_eligible_hour as is_eligible_hour,
    calendar.is_weekend,
    calendar.is_nerc_holiday and rules.holiday_calendar = 'nerc' as is_holiday
from rule_sets
inner join {{ ref('rulebook') }} as rules on rule_sets.rule_set = rules.market_day
inner join {{ ref('calendar_hours') }} as calendar
    on calendar.market_day between rule_sets.first_day and rule_sets.last_day
