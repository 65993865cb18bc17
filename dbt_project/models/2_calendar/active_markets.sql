-- The markets in which any generator has bids, schedules or dispatch on each day in view.
with stated as (
    select
        market_day,
        market,
        has_schedule
    from {{ ref('participations') }}
    union all
    select
        market_day,
        'RT' as market,
        false as has_schedule
    from {{ source('inputs', 'dispatch_intervals') }}
)

select
    market_day,
    market,
    bool_or(has_schedule) as has_schedules
from stated
group by market_day, market
