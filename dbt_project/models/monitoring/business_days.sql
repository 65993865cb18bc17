with horizons as (
    select
        grounds.market_day,
        rules.holiday_calendar,
        coalesce(max(events.occurred_on) - grounds.market_day, 0) + rules.posting_days
        + 7 * greatest(
            rules.decision_business_days, rules.request_business_days, rules.reliability_notice_business_days,
            rules.guarantee_notice_business_days, 1
        ) as days_ahead
    from {{ ref('consultation_grounds') }} as grounds
    inner join {{ ref('rulebook') }} as rules on grounds.market_day = rules.market_day
    left join {{ source('inputs', 'consultations') }} as events on grounds.market_day = events.market_day
    group by
        grounds.market_day,
        rules.holiday_calendar,
        rules.posting_days,
        rules.decision_business_days,
        rules.request_business_days,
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
    isodow(days.calendar_day) < 6 and holidays.holiday is null as is_business_day,
    count(*) filter (where isodow(days.calendar_day) < 6 and holidays.holiday is null)
        over (partition by days.market_day order by days.calendar_day) as business_day_number
from days
left join
    {{ ref('holiday_rules') }} as holidays
    on days.holiday_calendar = 'nerc' and {{ is_holiday_on('holidays', 'days.calendar_day') }}
