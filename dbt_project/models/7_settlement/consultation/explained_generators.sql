-- 23.3.3.3.1.7.1: the generators whose bids the ISO accepted as competitive.
with explained as (
    select
        decisions.market_day,
        decisions.market,
        decisions.party_id,
        decisions.decided_on,
        generators.generator_id,
        decisions.generator_id is not null as is_named
    from {{ ref('consultation_decisions') }} as decisions
    inner join {{ ref('generator_days') }} as generators
        on {{ same('decisions', 'generators', ['market_day', 'party_id']) }}
        and {{ covers('decisions.generator_id', 'generators.generator_id') }}
    where decisions.outcome = 'explanation_accepted'
)

select distinct
    explained.market_day,
    explained.generator_id,
    explained.market
from explained
left join {{ ref('consultation_requests') }} as requests
    on {{ same_party_day('explained', 'requests') }} and explained.decided_on >= requests.received_on
where
    explained.is_named or requests.party_id is null
    or (requests.status != 'late' and {{ covers('requests.generator_id', 'explained.generator_id') }})
