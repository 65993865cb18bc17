-- The days from each assessed day onward, as far as a deadline can fall, with a running count of business days.
with horizons as (
    select
        days.market_day,
        rules.holiday_calendar,
        -- Twice a count of business days, and a week, is always past them.
        greatest(max(events.occurred_on) - days.market_day, rules.posting_days) + 7 + 2 * greatest(
            rules.decision_business_days, rules.request_business_days,
            rules.reliability_notice_business_days, rules.guarantee_notice_business_days
        ) as days_ahead
    from {{ source('run', 'assessed_days') }} as days
    inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
    left join {{ source('inputs', 'consultations') }} as events on days.market_day = events.market_day
    group by
        days.market_day, rules.holiday_calendar, rules.posting_days,
        rules.decision_business_days, rules.request_business_days,
        rules.reliability_notice_business_days, rules.guarantee_notice_business_days
),

days as (
    select
        market_day,
        holiday_calendar,
        market_day + cast(unnest(range(0, days_ahead + 1)) as integer) as calendar_day
    from horizons
)

select
    days.market_day,
    days.calendar_day,
    count(*) filter (where isodow(days.calendar_day) < 6 and holidays.holiday is null)
        over (partition by days.market_day order by days.calendar_day) as business_day_number
from days
left join {{ ref('holiday_rules') }} as holidays
    on days.holiday_calendar = 'nerc' and {{ is_holiday_on('holidays', 'days.calendar_day') }}
