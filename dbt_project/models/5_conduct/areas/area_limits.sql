-- 23.3.1.2.2.1: the largest rise that passes in each Constrained Area: the posted threshold, else 2% of the Average
-- Price times 8760 over the Constrained Hours.
with adjustments as (
    select
        outlooks.market_day,
        outlooks.area,
        outlooks.market,
        outlooks.is_corrected,
        sum(ruled.value) filter (where ruled.action = 'adjust_constrained_hours') as added_hours,
        sum(ruled.value) filter (where ruled.action = 'adjust_average_price') as added_price
    from {{ ref('area_outlooks') }} as outlooks
    inner join {{ ref('known_determinations') }} as ruled
        on outlooks.area = ruled.location and {{ covers('ruled.market', 'outlooks.market') }}
        and {{ in_force_on('ruled', 'outlooks.market_day') }} and {{ is_seen('outlooks', 'ruled') }}
    group by outlooks.market_day, outlooks.area, outlooks.market, outlooks.is_corrected
),

posted as (
    select
        days.market_day,
        thresholds.area,
        thresholds.market,
        thresholds.threshold
    from {{ source('run', 'assessed_days') }} as days
    inner join {{ source('inputs', 'area_thresholds') }} as thresholds on days.market_day >= thresholds.valid_from
    qualify row_number() over (
        partition by days.market_day, thresholds.area, thresholds.market order by thresholds.valid_from desc
    ) = 1
),

constrained as (
    select distinct
        market_day,
        area,
        market
    from {{ ref('area_hours') }}
    where is_constrained
),

terms as (
    select
        outlooks.market_day,
        outlooks.area,
        outlooks.market,
        outlooks.is_corrected,
        posted.threshold as posted_threshold,
        prices.has_enough_prices is true as has_enough_prices,
        prices.average_price + {{ absent_means('adjustments.added_price', 0) }} as average_price,
        {{ absent_means('hours.constrained_hours', 0) }} + {{ absent_means('adjustments.added_hours', 0) }}
            as constrained_hours
    from {{ ref('area_outlooks') }} as outlooks
    left join {{ ref('area_constrained_hours') }} as hours
        on {{ same('outlooks', 'hours', ['market_day', 'area', 'market']) }}
    left join {{ ref('area_average_prices') }} as prices
        on {{ same('outlooks', 'prices', ['market_day', 'area', 'market', 'is_corrected']) }}
    left join adjustments on {{ same('outlooks', 'adjustments', ['market_day', 'area', 'market', 'is_corrected']) }}
    left join posted on {{ same('outlooks', 'posted', ['market_day', 'area', 'market']) }}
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
        when terms.average_price > 0 then {{ quotient_cents(
            'rules.area_price_share * terms.average_price * rules.area_hours_per_year / terms.constrained_hours'
        ) }}
    end as threshold,
    case
        when terms.posted_threshold is not null or terms.average_price is not null then null
        when terms.has_enough_prices then 'no fuel index for the area''s year'
        else 'no average price for the area'
    end as lacks
from terms
inner join {{ ref('rulebook') }} as rules on terms.market_day = rules.market_day
left join constrained on {{ same('terms', 'constrained', ['market_day', 'area', 'market']) }}
where
    terms.posted_threshold is not null or terms.constrained_hours > 0
    or (constrained.area is not null and not terms.has_enough_prices)
