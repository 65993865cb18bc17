-- 23.4.2.2.5.1: whether automated mitigation would raise the day's average day-ahead price at a Constrained Area's
-- locations, in which case it is not applied.
with locations as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        location
    from {{ ref('study_locations') }}
    where study = 'conduct' and market = 'DA' and constrained_area = group_id
)

select
    parties.market_day,
    parties.market,
    parties.group_id,
    parties.party_id,
    sum(prices.price_change) < 0 as would_rise
from {{ ref('study_parties') }} as parties
inner join {{ ref('study_prices') }} as prices on {{ same_audience('parties', 'prices') }} and prices.product = 'energy'
inner join locations on {{ same_study('prices', 'locations') }} and prices.location = locations.location
group by parties.market_day, parties.market, parties.group_id, parties.party_id
