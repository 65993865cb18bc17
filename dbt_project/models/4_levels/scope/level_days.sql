-- The days that need reference levels: those assessed, and the days before them on which a late-day start-up level
-- looks back.
with late_days as (
    select distinct market_day from {{ ref('late_starts') }}
),

needed as (
    select market_day from {{ source('run', 'assessed_days') }}
    union
    select late_days.market_day - cast(unnest(range(1, rules.late_day_history_days + 1)) as integer) as market_day
    from late_days
    inner join {{ ref('rulebook') }} as rules on late_days.market_day = rules.market_day
)

select
    needed.market_day,
    assessed.market_day is not null as is_assessed,
    min(needed.market_day) over (
        partition by
            rules.first_eligible_hour, rules.last_eligible_hour, rules.lowest_eligible_bid_usd,
            rules.lowest_eligible_lbmp_usd, rules.holiday_calendar, rules.block_mw
    ) as rule_set
from needed
inner join {{ ref('rulebook') }} as rules on needed.market_day = rules.market_day
left join {{ source('run', 'assessed_days') }} as assessed on needed.market_day = assessed.market_day
