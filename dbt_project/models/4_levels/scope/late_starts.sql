-- 23.3.1.4.4.3: the start-up bids of the days assessed that may include the next day's costs.
select distinct
    owed.market_day,
    owed.generator_id,
    owed.market,
    owed.hour
from {{ ref('next_day_hours') }} as owed
inner join {{ source('run', 'assessed_days') }} as days on owed.market_day = days.market_day
inner join {{ ref('start_up_bids') }} as starts on {{ same_hour('owed', 'starts') }}
where owed.may_bid_their_cost
