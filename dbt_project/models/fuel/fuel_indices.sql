with vintages as (
    select
        market_day,
        vintage
    from {{ ref('market_closes') }}
    union
    select
        market_day,
        {{ latest_vintage() }} as vintage
    from {{ ref('level_days') }}
),

area_reach as (
    select
        market_day,
        min(first_day) as first_day
    from {{ ref('area_windows') }}
    group by market_day
),

windows as (
    select
        vintages.market_day,
        vintages.vintage,
        rules.fuel_price_carry_days,
        case
            when levels.market_day is null then vintages.market_day
            else least(vintages.market_day - rules.history_days, area_reach.first_day)
        end as first_day
    from vintages
    inner join {{ ref('rulebook') }} as rules on vintages.market_day = rules.market_day
    left join {{ ref('level_days') }} as levels on vintages.market_day = levels.market_day
    left join area_reach on vintages.market_day = area_reach.market_day
),

carried as (
    select
        windows.market_day,
        windows.vintage,
        windows.first_day,
        prices.fuel,
        prices.date,
        prices.version,
        prices.price,
        coalesce(
            prices.published_at, case when prices.version = 1 then {{ first_vintage() }} else {{ latest_vintage() }} end
        ) as issued_at,
        prices.date + cast(unnest(range(0, windows.fuel_price_carry_days + 1)) as integer) as price_day
    from windows
    inner join {{ source('inputs', 'fuel_prices') }} as prices
        on prices.date between windows.first_day - windows.fuel_price_carry_days and windows.market_day
    where
        windows.vintage = {{ latest_vintage() }}
        or (prices.version = 1 and coalesce(prices.published_at <= windows.vintage, true))
),

indexed as (
    select
        market_day,
        vintage,
        fuel,
        price_day,
        price
    from carried
    where price_day between first_day and market_day
    qualify row_number()
            over (partition by market_day, vintage, fuel, price_day order by date desc, issued_at desc, version desc)
        = 1
),

blend_parts as (
    select
        days.market_day,
        blends.blend,
        blends.fuel,
        blends.share
    from {{ ref('active_days') }} as days
    inner join
        {{ source('inputs', 'fuel_blends') }} as blends
        on {{ has_begun('blends.valid_from', 'days.market_day') }}
    qualify row_number() over (
            partition by days.market_day, blends.blend, blends.fuel
            order by blends.valid_from desc nulls last, blends.version desc
        ) = 1
),

blend_totals as (
    select
        market_day,
        blend,
        sum(share) as total_share
    from blend_parts
    group by market_day, blend
),

blended as (
    select
        indexed.market_day,
        indexed.vintage,
        blend_parts.blend,
        indexed.price_day,
        cast(sum(blend_parts.share * indexed.price) / blend_totals.total_share as decimal(18, 6)) as price
    from indexed
    inner join blend_parts on {{ same('indexed', 'blend_parts', ['market_day', 'fuel']) }}
    inner join blend_totals on {{ same('blend_parts', 'blend_totals', ['market_day', 'blend']) }}
    group by indexed.market_day, indexed.vintage, blend_parts.blend, indexed.price_day, blend_totals.total_share
    having sum(blend_parts.share) = blend_totals.total_share and blend_totals.total_share > 0
)

select
    indexed.market_day,
    indexed.vintage,
    indexed.fuel,
    indexed.price_day,
    indexed.price
from indexed
left join blend_totals on indexed.market_day = blend_totals.market_day and indexed.fuel = blend_totals.blend
where blend_totals.blend is null
union all
select
    market_day,
    vintage,
    blend as fuel,
    price_day,
    price
from blended
