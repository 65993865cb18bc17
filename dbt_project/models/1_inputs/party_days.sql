-- Each listed Market Party's affiliates and address on each assessed day.
select
    days.market_day,
    parties.party_id,
    coalesce(parties.affiliate_group, parties.party_id) as affiliates,
    parties.email
from {{ source('run', 'assessed_days') }} as days
inner join {{ source('inputs', 'parties') }} as parties on {{ has_begun('parties.valid_from', 'days.market_day') }}
qualify row_number() over (
    partition by days.market_day, parties.party_id order by parties.valid_from desc nulls last
) = 1
