-- Each generator's LBMP in each recent hour: that of its PTID, else that of its zone.
with markets as (
    select unnest(['DA', 'RT']) as market
),

hours as (
    select
        generators.market_day,
        generators.generator_id,
        generators.ptid,
        generators.zone,
        markets.market,
        calendar.hour
    from {{ ref('generator_days') }} as generators
    inner join {{ ref('recent_days') }} as days on generators.market_day = days.market_day
    inner join {{ ref('calendar_hours') }} as calendar on generators.market_day = calendar.market_day
    cross join markets
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    coalesce(bus.location, hours.zone) as location,
    {{ own_lbmp() }} as lbmp,
    case when bus.location is null then zonal.congestion else bus.congestion end as congestion
from hours
{{ join_prices('hours', 'hours') }}
