-- 23.4.3.3: the change in LBMP that a Market Party's conduct made in each hour, at each of its own and its affiliates'
-- generators.
select
    parties.market_day,
    parties.market,
    parties.study,
    parties.party_id,
    locations.generator_id,
    calendar.hour,
    case when prices.hour is null and parties.is_supplied then 0 else prices.price_change end as lbmp_change,
    prices.reference as reference_lbmp
from {{ ref('study_parties') }} as parties
inner join {{ ref('study_locations') }} as locations
    on {{ same_study('parties', 'locations') }} and parties.group_id = locations.affiliates
inner join {{ ref('calendar_hours') }} as calendar on parties.market_day = calendar.market_day
left join {{ ref('study_prices') }} as prices
    on {{ same_audience('parties', 'prices') }} and calendar.hour = prices.hour
    and locations.location = prices.location and prices.product = 'energy'
where parties.study in ('fuel', 'dispatch')
