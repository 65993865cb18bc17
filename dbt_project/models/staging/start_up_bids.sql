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
        max(points.down_hours) filter (where coalesce(points.down_hours <= down.down_hours, true)) as lower_hours,
        arg_max(points.cost, (points.down_hours, points.cost)) filter (
            where coalesce(points.down_hours <= down.down_hours, true)
        ) as lower_cost,
        min(points.down_hours) filter (where points.down_hours > down.down_hours) as upper_hours,
        arg_min(points.cost, (points.down_hours, points.cost)) filter (where points.down_hours > down.down_hours)
            as upper_cost
    from {{ ref('down_times') }} as down
    inner join curve_points as points on {{ same_generator_day('down', 'points') }}
    group by down.generator_id, down.market, down.hour, down.down_hours
),

positions as (
    select
        generator_id,
        market,
        hour,
        lower_cost,
        upper_cost,
        (down_hours - lower_hours) / (upper_hours - lower_hours) as share_of_the_way
    from neighbours
),

curves as (
    select
        generator_id,
        market,
        hour,
        coalesce(
            {{ quotient_cents('lower_cost + (upper_cost - lower_cost) * share_of_the_way') }},
            lower_cost,
            upper_cost
        ) as cost
    from positions
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    coalesce(hours.start_up_cost, curves.cost) as start_up_cost,
    down.down_band,
    case
        when hours.market = 'DA' or hours.commitment = 'sre'
            then greatest(
                    calendar.hour_number + cast(ceil(hours.min_run_hours) as integer) - calendar.day_end_number, 0
                )
        else 0
    end as next_day_hours
from {{ ref('commitment_hours') }} as hours
inner join {{ ref('calendar_hours') }} as calendar on hours.hour = calendar.hour
inner join {{ ref('down_times') }} as down on {{ same_hour('hours', 'down') }}
left join curves on {{ same_hour('hours', 'curves') }}
where coalesce(hours.start_up_cost, curves.cost) is not null
