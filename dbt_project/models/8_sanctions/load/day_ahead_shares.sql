-- 23.4.4.2.2: the percentage of each Load Serving Entity's load that it scheduled day-ahead, over the four weeks before
-- the day.
select
    days.market_day,
    lse.party_id,
    {{ figure('sum(lse.day_ahead_mw)') }} as day_ahead_mwh,
    {{ figure('sum(lse.actual_mw)') }} as actual_mwh,
    case
        when sum(lse.actual_mw) > 0 then {{ quotient_cents('100 * sum(lse.day_ahead_mw) / sum(lse.actual_mw)') }}
    end as day_ahead_percent
from {{ source('run', 'assessed_days') }} as days
inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
inner join {{ source('inputs', 'lse_loads') }} as lse
    on lse.market_day between days.market_day - rules.load_bid_window_days and days.market_day - 1
group by days.market_day, lse.party_id
