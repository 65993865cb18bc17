-- 23.3.1.4.4.1: each hour's start-up bid: the hourly one, else the standing curve read at the down time.
with curve_points as (
    {% for point in range(1, 7) %}
        select
            market_day,
            generator_id,
            down_hours_{{ point }} as down_hours,
            start_up_cost_{{ point }} as cost
        from {{ ref('commitment_days') }}
        where start_up_cost_{{ point }} is not null and down_hours_{{ point }} is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

neighbours as (
    select
        down.generator_id,
        down.market,
        down.hour,
        down.down_hours,
        max(points.down_hours) filter (where (points.down_hours > down.down_hours) is not true) as lower_hours,
        arg_max(points.cost, (points.down_hours, points.cost))
            filter (where (points.down_hours > down.down_hours) is not true) as lower_cost,
        min(points.down_hours) filter (where points.down_hours > down.down_hours) as upper_hours,
        arg_min(points.cost, (points.down_hours, points.cost))
            filter (where points.down_hours > down.down_hours) as upper_cost
    from {{ ref('down_times') }} as down
    inner join curve_points as points on {{ same_generator_day('down', 'points') }}
    group by down.generator_id, down.market, down.hour, down.down_hours
),

curves as (
    select
        generator_id,
        market,
        hour,
        coalesce(
            {{ quotient_cents(
                'lower_cost + (upper_cost - lower_cost) * ((down_hours - lower_hours) / (upper_hours - lower_hours))'
            ) }},
            lower_cost,
            upper_cost
        ) as cost
    from neighbours
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    hours.started,
    coalesce(hours.start_up_cost, curves.cost) as start_up_cost,
    hours.start_up_cost is null as is_from_curve,
    down.down_band
from {{ ref('start_hours') }} as hours
inner join {{ ref('down_times') }} as down on {{ same_hour('hours', 'down') }}
left join curves on {{ same_hour('hours', 'curves') }}
where hours.has_bid and coalesce(hours.start_up_cost, curves.cost) is not null
