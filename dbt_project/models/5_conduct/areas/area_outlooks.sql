-- Each area's markets, as run and corrected, with what was known at the day's first close.
with first_closes as (
    select
        market_day,
        market,
        min(vintage) as vintage
    from {{ ref('vintages') }}
    group by market_day, market
)

select
    areas.market_day,
    areas.area,
    first_closes.market,
    first_closes.vintage,
    unnest([false, true]) as is_corrected
from {{ ref('area_years') }} as areas
inner join first_closes on areas.market_day = first_closes.market_day
