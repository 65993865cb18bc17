-- On a day when anyone scheduled load day-ahead, the premiums are rebated to the cent.
with premiums as (
    select
        market_day,
        {{ whole_sum('premium_payment') }} as total
    from {{ ref('load_bid_charges') }}
    group by market_day
),

rebates as (
    select
        market_day,
        sum(rebate) as total
    from {{ ref('load_bid_rebates') }}
    group by market_day
),

scheduled as (
    select distinct market_day from {{ source('inputs', 'lse_loads') }}
    where day_ahead_mw > 0
)

select scheduled.market_day
from scheduled
left join premiums on scheduled.market_day = premiums.market_day
left join rebates on scheduled.market_day = rebates.market_day
where {{ absent_means('premiums.total', 0) }} != {{ absent_means('rebates.total', 0) }}
