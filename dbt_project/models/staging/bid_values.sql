select
    market_day,
    generator_id,
    market,
    hour,
    'min_gen' as component,
    case when min_gen_mw > 0 then min_gen_cost / min_gen_mw end as value,
    0 as band,
    scheduled_mw > 0 as is_accepted,
    false as has_next_day_costs
from {{ ref('generator_hours') }}
where min_gen_cost is not null
{% for component in [
    'min_gen_mw', 'min_run_hours', 'min_down_hours', 'start_up_hours', 'max_stops', 'ramp_mw_per_min',
] %}
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        '{{ component }}' as component,
        {{ component }} as value,
        0 as band,
        scheduled_mw > 0 as is_accepted,
        false as has_next_day_costs
    from {{ ref('generator_hours') }}
    where {{ component }} is not null
{% endfor %}
union all
select
    starts.market_day,
    starts.generator_id,
    starts.market,
    starts.hour,
    'start_up' as component,
    starts.start_up_cost as value,
    starts.down_band as band,
    hours.started and hours.scheduled_mw > 0 as is_accepted,
    starts.next_day_hours > 0 as has_next_day_costs
from {{ ref('start_up_bids') }} as starts
inner join {{ ref('generator_hours') }} as hours on {{ same_hour('starts', 'hours') }}
union all
select
    market_day,
    generator_id,
    market,
    hour,
    product as component,
    price as value,
    0 as band,
    is_accepted,
    false as has_next_day_costs
from {{ ref('ancillary_offers') }}
