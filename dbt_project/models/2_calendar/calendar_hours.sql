-- Every hour of the days in view, with its place in the New York day.
with hours as (
    select
        market_day,
        {{ hour_number(day_start('market_day + 1')) }} as day_end_number,
        unnest(
            range({{ hour_number(day_start('market_day')) }}, {{ hour_number(day_start('market_day + 1')) }})
        ) as hour_number
    from {{ source('run', 'days_in_view') }}
)

select
    hours.market_day,
    to_timestamp(hours.hour_number * 3600) as hour,
    to_timestamp((hours.hour_number + 1) * 3600) as next_hour,
    cast(hours.hour_number as integer) as hour_number,
    hours.day_end_number,
    cast(hour({{ new_york_time('to_timestamp(hours.hour_number * 3600)') }}) as integer) as local_hour,
    isodow(hours.market_day) >= 6 as is_weekend,
    holidays.holiday is not null as is_nerc_holiday,
    assessed.market_day is not null as is_assessed
from hours
left join {{ ref('holiday_rules') }} as holidays on {{ is_holiday_on('holidays', 'hours.market_day') }}
left join {{ source('run', 'assessed_days') }} as assessed on hours.market_day = assessed.market_day
