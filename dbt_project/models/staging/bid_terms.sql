select
    bids.market_day,
    bids.generator_id,
    bids.market,
    bids.hour,
    bids.upper_limit_mw,
    bids.min_gen_mw,
    bids.min_gen_cost,
    bids.start_up_cost,
    bids.ramp_mw_per_min,
    bids.schedule_type,
    bids.self_commit_mw,
    coalesce(bids.min_run_hours, standing.min_run_hours) as min_run_hours,
    coalesce(bids.min_down_hours, standing.min_down_hours) as min_down_hours,
    coalesce(bids.start_up_hours, standing.start_up_hours) as start_up_hours,
    coalesce(bids.max_stops, standing.max_stops) as max_stops
from {{ source('inputs', 'bids') }} as bids
left join {{ ref('commitment_days') }} as standing on {{ same_generator_day('bids', 'standing') }}
