-- The standing run times and start-up curve in force for each generator and day.
select
    days.market_day,
    standing.generator_id,
    standing.min_run_hours,
    standing.min_down_hours,
    standing.start_up_hours,
    {% for point in range(1, 7) %}
        standing.down_hours_{{ point }},
        standing.start_up_cost_{{ point }},
    {% endfor %}
    standing.max_stops
from {{ ref('active_days') }} as days
inner join {{ source('inputs', 'commitment_data') }} as standing
    on {{ has_begun('standing.valid_from', 'days.market_day') }}
qualify row_number() over (
    partition by days.market_day, standing.generator_id order by standing.valid_from desc nulls last
) = 1
