with stated as (
    select distinct
        market_day,
        generator_id,
        market,
        true as is_schedule
    from {{ source('inputs', 'schedules') }}
    union all
    select distinct
        market_day,
        generator_id,
        market,
        false as is_schedule
    from {{ source('inputs', 'bids') }}
    union all
    select distinct
        market_day,
        generator_id,
        market,
        false as is_schedule
    from {{ source('inputs', 'ancillary_bids') }}
)

select
    market_day,
    generator_id,
    market,
    bool_or(is_schedule) as has_schedule
from stated
group by market_day, generator_id, market
