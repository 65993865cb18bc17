with rulings as (
    select
        determined.market_day,
        determined.generator_id,
        determined.market,
        determined.hour,
        determined.action,
        determined.decided_on,
        determined.from_day,
        least(
            determined.value,
            case
                when determined.from_day = min(determined.from_day)
                        over (
                            partition by determined.generator_id, determined.market, determined.hour, determined.action
                        )
                    then rules.first_suspension_months
                else rules.later_suspension_months
            end
        ) as suspension_months
    from {{ ref('determined_hours') }} as determined
    inner join {{ ref('rulebook') }} as rules on determined.market_day = rules.market_day
    where determined.action in (
            'accept_submission',
            'accept_late_submission',
            'reject_submission',
            'suspend_submissions',
            'exempt_fuel_penalty'
        )
)

select
    market_day,
    generator_id,
    market,
    hour,
    bool_or(action = 'accept_submission') as is_accepted,
    bool_or(action = 'accept_late_submission') as is_excused,
    bool_or(action = 'reject_submission') as is_rejected,
    bool_or(action = 'exempt_fuel_penalty') as is_exempt,
    bool_or(
        action = 'suspend_submissions'
        and market_day > decided_on
        and market_day <= {{ add_months('from_day', 'suspension_months') }}
    ) as is_suspended
from rulings
group by market_day, generator_id, market, hour
