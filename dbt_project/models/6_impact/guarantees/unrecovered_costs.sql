-- 23.3.2.1.2: a day's losses added up, as offered.
with days as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.party_id,
        {{ whole_sum('losses.loss') }} as loss,
        min(losses.lacks) as lacks,
        bool_or(hours.is_self_committed) is true as is_self_committed,
        bool_or(hours.is_inferred) as is_inferred
    from {{ ref('settled_hours') }} as hours
    inner join {{ ref('hourly_losses') }} as losses on {{ same_hour('hours', 'losses') }}
    group by hours.market_day, hours.generator_id, hours.market, hours.party_id
)

select
    market_day,
    generator_id,
    market,
    party_id,
    is_inferred,
    is_self_committed,
    case when not is_self_committed then lacks end as lacks,
    case when is_self_committed then 0 else {{ unrounded('loss') }} end as unrecovered_cost
from days
