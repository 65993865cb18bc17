-- 23.3.1.2.2.1: the Average Price of each area's year at its generators' locations, adjusted for fuel, and whether
-- enough of the year's hours have a price.
with daily_prices as (
    select
        location,
        market,
        market_day as price_day,
        sum(lbmp) as total_lbmp,
        count(*) as hours
    from {{ source('inputs', 'lbmps') }}
    group by location, market, market_day
),

places as (
    select
        outlooks.market_day,
        outlooks.area,
        outlooks.market,
        members.ptid,
        members.zone
    from {{ ref('area_outlooks') }} as outlooks
    inner join {{ ref('area_places') }} as members on {{ same('outlooks', 'members', ['market_day', 'area']) }}
    where not outlooks.is_corrected
),

-- A bus with no prices on a day stands at its zone.
locations as (
    select distinct
        places.market_day,
        places.area,
        places.market,
        past.market_day as price_day,
        coalesce(bus.location, places.zone) as location
    from places
    inner join {{ ref('area_years') }} as years on {{ same('places', 'years', ['market_day', 'area']) }}
    inner join {{ source('run', 'days_in_view') }} as past on past.market_day between years.first_day and years.last_day
    left join daily_prices as bus
        on places.ptid = bus.location and places.market = bus.market and past.market_day = bus.price_day
),

days as (
    select
        locations.market_day,
        locations.area,
        locations.market,
        daily_prices.price_day,
        sum(daily_prices.total_lbmp) as total_lbmp,
        sum(daily_prices.hours) as prices,
        max(daily_prices.hours) as hours
    from locations
    inner join daily_prices on {{ same('locations', 'daily_prices', ['location', 'market', 'price_day']) }}
    group by locations.market_day, locations.area, locations.market, daily_prices.price_day
),

adjusted as (
    select
        outlooks.market_day,
        outlooks.area,
        outlooks.market,
        outlooks.is_corrected,
        days.prices,
        days.hours,
        days.total_lbmp * {{ fuel_factor('years.fuel_share', 'today.price', 'past.price') }} as adjusted_lbmp,
        rules.area_least_price_share
        * ({{ hour_number(day_start('years.last_day + 1')) }} - {{ hour_number(day_start('years.first_day')) }})
            as hours_needed
    from {{ ref('area_outlooks') }} as outlooks
    inner join {{ ref('area_years') }} as years on {{ same('outlooks', 'years', ['market_day', 'area']) }}
    inner join {{ ref('rulebook') }} as rules on outlooks.market_day = rules.market_day
    inner join days on {{ same('outlooks', 'days', ['market_day', 'area', 'market']) }}
    left join {{ ref('fuel_indices') }} as today
        on {{ same_outlook('outlooks', 'today') }} and years.fuel = today.fuel and outlooks.market_day = today.price_day
    left join {{ ref('fuel_indices') }} as past
        on {{ same_outlook('outlooks', 'past') }} and outlooks.vintage = past.used_at
        and years.fuel = past.fuel and days.price_day = past.price_day
)

select
    market_day,
    area,
    market,
    is_corrected,
    sum(hours) >= hours_needed as has_enough_prices,
    case
        when sum(hours) filter (where adjusted_lbmp is not null) >= hours_needed
            then fsum(adjusted_lbmp) / sum(prices) filter (where adjusted_lbmp is not null)
    end as average_price
from adjusted
group by market_day, area, market, is_corrected, hours_needed
