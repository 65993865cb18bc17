-- The MW scheduled in each hour of the account.
with schedules as (
    select
        schedules.generator_id,
        schedules.market,
        schedules.hour,
        schedules.scheduled_mw,
        schedules.actual_mw,
        schedules.commitment,
        schedules.mitigated,
        schedules.is_inferred
    from {{ ref('hourly_schedules') }} as schedules
    inner join {{ source('run', 'assessed_days') }} as days on schedules.market_day = days.market_day
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    case
        when own.hour is not null then own.scheduled_mw
        when offers.hour is not null or day_ahead.hour is null or day_ahead.scheduled_mw = 0 then 0
    end as scheduled_mw,
    case when day_ahead.hour is null then 0 else day_ahead.scheduled_mw end as day_ahead_mw,
    case when hours.market = 'RT' then own.actual_mw end as metered_mw,
    own.commitment,
    own.hour is not null as has_schedule,
    own.mitigated is true as mitigated,
    own.is_inferred is true as is_inferred,
    day_ahead.is_inferred is true as is_day_ahead_inferred
from {{ ref('account_hours') }} as hours
left join schedules as own on {{ same_hour('hours', 'own') }}
left join {{ ref('assessed_offers') }} as offers on {{ same_hour('hours', 'offers') }}
left join schedules as day_ahead
    on {{ same('hours', 'day_ahead', ['generator_id', 'hour']) }} and day_ahead.market = 'DA' and hours.market = 'RT'
