-- The markets that have bids on each assessed day.
select distinct
    bids.market_day,
    bids.market
from {{ source('inputs', 'bids') }} as bids
inner join {{ source('run', 'assessed_days') }} as days on bids.market_day = days.market_day
