-- 23.3.1.4.7.5: what the ISO determined about a generator's fuel submissions for an hour, and from when that was known.
with submitted as (
    select distinct
        market_day,
        generator_id,
        market,
        hour
    from {{ ref('known_submissions') }}
),

suspended as (
    select
        submitted.generator_id,
        submitted.market,
        submitted.hour,
        min(suspensions.known_at) as suspended_at
    from submitted
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('submitted', 'generators') }}
    inner join {{ ref('rulebook') }} as rules on submitted.market_day = rules.market_day
    inner join {{ ref('suspensions') }} as suspensions
        on generators.party_id = suspensions.party_id
        and {{ covers('suspensions.generator_id', 'submitted.generator_id') }}
        and {{ covers('suspensions.market', 'submitted.market') }}
    where submitted.market_day between suspensions.from_day and {{ add_months(
        'suspensions.from_day',
        'least(suspensions.stated_months, case when suspensions.is_repeat
            then rules.later_suspension_months else rules.first_suspension_months end)'
    ) }}
    group by submitted.generator_id, submitted.market, submitted.hour
)

select
    submitted.market_day,
    submitted.generator_id,
    submitted.market,
    submitted.hour,
    suspended.suspended_at,
    min(ruled.known_at) filter (where ruled.action = 'reject_submission' and ruled.is_first_version) as rejected_at,
    min(ruled.known_at) filter (where ruled.action = 'accept_submission' and ruled.is_first_version) as accepted_at,
    min(ruled.known_at)
        filter (where ruled.action = 'accept_late_submission' and ruled.is_first_version) as excused_at,
    count(*) filter (where ruled.action = 'accept_submission' and ruled.is_latest_version) > 0 as is_accepted,
    count(*) filter (where ruled.action = 'accept_late_submission' and ruled.is_latest_version) > 0 as is_excused,
    count(*) filter (where ruled.action = 'exempt_fuel_penalty' and ruled.is_latest_version) > 0 as is_exempt
from submitted
left join suspended on {{ same_hour('submitted', 'suspended') }}
left join {{ ref('ruled_hours') }} as ruled on {{ same_hour('submitted', 'ruled') }}
group by submitted.market_day, submitted.generator_id, submitted.market, submitted.hour, suspended.suspended_at
