-- The hours in which an area had a binding constraint or a Storm Watch, for any part of the hour.
with touched as (
    select
        area,
        market,
        shadow_price > 0 as is_binding,
        storm_watch,
        unnest(
            range({{ hour_number('start') }}, cast(ceil((epoch(start) + minutes * 60) / 3600) as integer))
        ) as hour_number
    from {{ source('inputs', 'constraints') }}
    where minutes > 0
)

select
    calendar.market_day,
    touched.area,
    touched.market,
    calendar.hour,
    bool_or(touched.is_binding) as is_binding,
    bool_or(touched.storm_watch) as is_storm_watch
from touched
inner join {{ ref('calendar_hours') }} as calendar on touched.hour_number = calendar.hour_number
group by calendar.market_day, touched.area, touched.market, calendar.hour
