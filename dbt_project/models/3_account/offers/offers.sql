-- What each bid states beside its curve, and the MW that it offers.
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
    coalesce(bids.max_stops, standing.max_stops) as max_stops,
    greatest(
        least(
            bids.upper_limit_mw,
            case
                when bids.schedule_type = 'self_fixed' then greatest(bids.self_commit_mw, 0)
                else greatest({{ last_point('bids') }}, bids.min_gen_mw, bids.self_commit_mw, 0)
            end
        ),
        0
    ) as offered_mw
from {{ source('inputs', 'bids') }} as bids
left join {{ ref('commitment_days') }} as standing on {{ same_generator_day('bids', 'standing') }}
