-- The index prices that each outlook needs: those used at each close of its day and of its history, and those of the
-- days on which levels were agreed and of a Constrained Area's year.
with closes as (
    select distinct
        market_day,
        vintage
    from {{ ref('vintages') }}
),

revised_days as (
    select distinct market_day from {{ ref('revised_generators') }}
),

outlooks as (
    select
        closes.market_day,
        closes.vintage,
        unnest(case when days.is_assessed or revised_days.market_day is not null then [false, true] else [false] end)
            as is_corrected,
        revised_days.market_day is not null as is_revised,
        closes.market_day - rules.history_days as first_day
    from closes
    inner join {{ ref('level_days') }} as days on closes.market_day = days.market_day
    inner join {{ ref('rulebook') }} as rules on closes.market_day = rules.market_day
    left join revised_days on closes.market_day = revised_days.market_day
),

area_years as (
    select distinct
        market_day,
        first_day,
        last_day
    from {{ ref('area_years') }}
),

agreed_days as (
    select distinct agreed_on from {{ ref('known_agreed_levels') }}
    where fuel_price is null
)

select
    market_day,
    vintage,
    false as is_corrected,
    market_day as price_day,
    vintage as used_at
from closes
union
select
    market_day,
    vintage,
    is_corrected,
    market_day as price_day,
    vintage as used_at
from outlooks
union
select
    outlooks.market_day,
    outlooks.vintage,
    outlooks.is_corrected,
    closes.market_day as price_day,
    closes.vintage as used_at
from outlooks
inner join closes on closes.market_day between outlooks.first_day and outlooks.market_day - 1
where outlooks.is_revised or not outlooks.is_corrected
union
select
    outlooks.market_day,
    outlooks.vintage,
    outlooks.is_corrected,
    agreed_days.agreed_on as price_day,
    outlooks.vintage as used_at
from outlooks
inner join agreed_days on outlooks.market_day > agreed_days.agreed_on
union
select
    outlooks.market_day,
    outlooks.vintage,
    outlooks.is_corrected,
    area_years.first_day + cast(unnest(range(0, area_years.last_day - area_years.first_day + 1)) as integer)
        as price_day,
    outlooks.vintage as used_at
from outlooks
inner join area_years on outlooks.market_day = area_years.market_day
