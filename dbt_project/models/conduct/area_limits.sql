with members as (
    select
        generators.market_day,
        generators.constrained_area as area,
        generators.generator_id,
        generators.ptid,
        generators.zone,
        generators.fuel,
        generators.fuel_share,
        generators.capability_mw
    from {{ ref('generator_days') }} as generators
    inner join {{ source('run', 'assessed_days') }} as days on generators.market_day = days.market_day
    where generators.constrained_area is not null
),

area_fuels as (
    select
        market_day,
        area,
        fuel,
        fuel_share
    from members
    qualify row_number()
            over (partition by market_day, area order by fuel is null, capability_mw desc, generator_id asc)
        = 1
),

vintages as (
    select
        closes.market_day,
        closes.market,
        false as is_corrected,
        min(closes.vintage) as vintage
    from {{ ref('market_closes') }} as closes
    inner join {{ source('run', 'assessed_days') }} as days on closes.market_day = days.market_day
    group by closes.market_day, closes.market
    union all
    select
        market_day,
        unnest(['DA', 'RT']) as market,
        true as is_corrected,
        {{ latest_vintage() }} as vintage
    from {{ source('run', 'assessed_days') }}
),

daily_prices as (
    select
        location,
        market,
        market_day as price_day,
        sum(lbmp) as total_lbmp,
        count(*) as hours
    from {{ source('inputs', 'lbmps') }}
    group by location, market, market_day
),

locations as (
    select distinct
        windows.market_day,
        windows.area,
        windows.market,
        windows.first_day,
        windows.last_day,
        coalesce(bus.location, members.zone) as location
    from {{ ref('area_windows') }} as windows
    inner join members on {{ same('windows', 'members', ['market_day', 'area']) }}
    left join daily_prices as bus
        on members.ptid = bus.location
            and windows.market = bus.market
            and bus.price_day between windows.first_day and windows.last_day
),

adjusted as (
    select
        locations.market_day,
        locations.area,
        locations.market,
        vintages.is_corrected,
        daily_prices.hours,
        daily_prices.total_lbmp * case
            when area_fuels.fuel_share = 0 then 1
            when past.price > 0 then 1 - area_fuels.fuel_share + area_fuels.fuel_share * today.price / past.price
        end as adjusted_lbmp
    from locations
    inner join daily_prices
        on {{ same('locations', 'daily_prices', ['location', 'market']) }}
            and daily_prices.price_day between locations.first_day and locations.last_day
    inner join area_fuels on {{ same('locations', 'area_fuels', ['market_day', 'area']) }}
    inner join vintages on {{ same('locations', 'vintages', ['market_day', 'market']) }}
    left join {{ ref('fuel_indices') }} as today
        on {{ same('vintages', 'today', ['market_day', 'vintage']) }}
            and area_fuels.fuel = today.fuel
            and locations.market_day = today.price_day
    left join {{ ref('fuel_indices') }} as past
        on {{ same('vintages', 'past', ['market_day', 'vintage']) }}
            and area_fuels.fuel = past.fuel
            and daily_prices.price_day = past.price_day
),

averages as (
    select
        market_day,
        area,
        market,
        is_corrected,
        fsum(adjusted_lbmp) / sum(hours) as average_price
    from adjusted
    where adjusted_lbmp is not null
    group by market_day, area, market, is_corrected
),

adjustments as (
    select
        windows.market_day,
        windows.area,
        windows.market,
        sum(determinations.value) filter (where determinations.action = 'adjust_constrained_hours') as added_hours,
        sum(determinations.value) filter (where determinations.action = 'adjust_average_price') as added_price
    from {{ ref('area_windows') }} as windows
    inner join {{ source('inputs', 'determinations') }} as determinations
        on
            windows.area = determinations.location and {{ covers('determinations.market', 'windows.market') }}
            and {{ in_force_on('determinations', 'windows.market_day') }}
    group by windows.market_day, windows.area, windows.market
),

posted as (
    select
        days.market_day,
        thresholds.area,
        thresholds.market,
        thresholds.threshold
    from {{ source('run', 'assessed_days') }} as days
    inner join {{ source('inputs', 'area_thresholds') }} as thresholds on days.market_day >= thresholds.valid_from
    qualify row_number()
            over (partition by days.market_day, thresholds.area, thresholds.market order by thresholds.valid_from desc)
        = 1
),

terms as (
    select
        vintages.market_day,
        area_fuels.area,
        vintages.market,
        vintages.is_corrected,
        posted.threshold as posted_threshold,
        averages.average_price + coalesce(adjustments.added_price, 0) as average_price,
        windows.constrained_hours + coalesce(adjustments.added_hours, 0) as constrained_hours
    from area_fuels
    inner join vintages on area_fuels.market_day = vintages.market_day
    left join
        {{ ref('area_windows') }} as windows
        on area_fuels.area = windows.area and {{ same('vintages', 'windows', ['market_day', 'market']) }}
    left join
        averages
        on area_fuels.area = averages.area
            and {{ same('vintages', 'averages', ['market_day', 'market', 'is_corrected']) }}
    left join adjustments on {{ same('windows', 'adjustments', ['market_day', 'area', 'market']) }}
    left join posted on area_fuels.area = posted.area and {{ same('vintages', 'posted', ['market_day', 'market']) }}
)

select
    terms.market_day,
    terms.area,
    terms.market,
    terms.is_corrected,
    {{ figure('terms.average_price') }} as average_price,
    {{ figure('terms.constrained_hours') }} as constrained_hours,
    terms.posted_threshold is not null as is_posted,
    case
        when terms.posted_threshold is not null then {{ cents('terms.posted_threshold') }}
        when terms.average_price <= 0 then 0
        else {{ quotient_cents(
            'rules.area_price_share * terms.average_price * rules.area_hours_per_year / terms.constrained_hours'
        ) }}
    end as threshold
from terms
inner join {{ ref('rulebook') }} as rules on terms.market_day = rules.market_day
where terms.posted_threshold is not null or terms.constrained_hours > 0
