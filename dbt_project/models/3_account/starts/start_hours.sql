-- The hours in which a start matters: each start in view, and each bid of the days assessed that puts a cost on one.
select
    runs.market_day,
    runs.generator_id,
    runs.market,
    runs.start_hour as hour,
    offers.start_up_cost,
    offers.min_run_hours,
    offers.hour is not null as has_bid,
    true as started
from {{ ref('runs') }} as runs
left join {{ ref('offers') }} as offers on {{ same_series('runs', 'offers') }} and runs.start_hour = offers.hour
where runs.start_hour is not null
union all
select
    offers.market_day,
    offers.generator_id,
    offers.market,
    offers.hour,
    offers.start_up_cost,
    offers.min_run_hours,
    true as has_bid,
    false as started
from {{ ref('assessed_offers') }} as offers
left join {{ ref('commitment_days') }} as standing on {{ same_generator_day('offers', 'standing') }}
left join {{ ref('runs') }} as runs on {{ same_series('offers', 'runs') }} and offers.hour = runs.start_hour
where runs.start_hour is null and (offers.start_up_cost is not null or standing.generator_id is not null)
