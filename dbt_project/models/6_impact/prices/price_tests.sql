-- 23.3.2.1.1: a price may rise by 200 percent or $100, whichever is lower, and by no more than a Constrained Area's
-- limit where that applies.
with zero_hours as (
    select distinct
        studied.market_day,
        studied.market,
        studied.study,
        studied.group_id,
        studied.hour
    from {{ ref('studied_hours') }} as studied
    inner join {{ ref('reliability_hours') }} as hours on {{ same_hour('studied', 'hours') }}
    where studied.study = 'fuel' and hours.is_in_city_reliability
),

limits as (
    select
        prices.market_day,
        prices.market,
        prices.study,
        prices.group_id,
        prices.audience,
        prices.hour,
        prices.location,
        prices.product,
        prices.as_offered,
        prices.reference,
        prices.price_change,
        prices.source,
        prices.model_error,
        case
            when prices.study = 'filing' then {{ share_of('prices.reference', 'rules.filing_price_ratio') }}
            else {{ lower_limb('prices.reference', 'rules.price_impact_ratio', 'rules.price_impact_usd') }}
        end as general_rise,
        areas.largest_rise as area_rise,
        case when zero_hours.hour is null then areas.lacks end as area_lacks,
        zero_hours.hour is not null as has_zero_threshold
    from {{ ref('study_prices') }} as prices
    inner join {{ ref('rulebook') }} as rules on prices.market_day = rules.market_day
    left join {{ ref('area_price_limits') }} as areas
        on {{ same_study('prices', 'areas') }} and {{ same('prices', 'areas', ['hour', 'location']) }}
        and prices.product = 'energy'
    left join zero_hours on {{ same_study('prices', 'zero_hours') }} and prices.hour = zero_hours.hour
),

tested as (
    select
        market_day,
        market,
        study,
        group_id,
        audience,
        hour,
        location,
        product,
        as_offered,
        reference,
        price_change,
        source,
        model_error,
        area_lacks,
        case when has_zero_threshold then reference else {{ cents('reference + least(general_rise, area_rise)') }} end
            as known_threshold,
        case
            when study = 'filing' then '23.3.2.3.1'
            when has_zero_threshold then '23.4.3.3.3.1.3'
            when area_rise < general_rise or area_lacks is not null then '23.3.2.1.3'
            else '23.3.2.1.1'
        end as section
    from limits
)

select
    market_day,
    market,
    study,
    group_id,
    audience,
    hour,
    location,
    product,
    as_offered,
    reference,
    source,
    section,
    model_error,
    case when area_lacks is null then known_threshold end as threshold,
    case
        when as_offered > known_threshold then true
        when price_change <= 0 or (as_offered <= known_threshold and area_lacks is null) then false
    end as fails,
    case when as_offered + reference is null then 'no posted price' else area_lacks end as lacks
from tested
