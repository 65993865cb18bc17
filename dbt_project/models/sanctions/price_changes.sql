select
    prices.market_day,
    prices.market,
    prices.study,
    prices.party_id,
    locations.generator_id,
    locations.party_id as owner_id,
    prices.hour,
    prices.as_offered,
    prices.as_offered - prices.reference as lbmp_change
from {{ ref('study_prices') }} as prices
inner join {{ ref('study_locations') }} as locations
    on {{ same_study('prices', 'locations') }}
        and prices.location = locations.location
        and prices.group_id = locations.affiliates
where prices.product = 'energy' and prices.party_id is not null
