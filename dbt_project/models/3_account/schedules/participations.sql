-- Each day and market in which a generator bid or was scheduled.
with stated as (
    {% for kind in ['schedules', 'bids', 'ancillary_bids'] %}
        select
            market_day,
            generator_id,
            market,
            '{{ kind }}' as kind,
            min(hour) as first_hour
        from {{ source('inputs', kind) }}
        group by market_day, generator_id, market
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    market_day,
    generator_id,
    market,
    min(first_hour) as first_hour,
    bool_or(kind = 'schedules') as has_schedule,
    bool_or(kind != 'schedules') as has_bid
from stated
group by market_day, generator_id, market
