-- 23.3.2.3: where bids that passed conduct, replaced together by their reference levels, more than doubled a price or a
-- Market Party's guarantee.
select
    market_day,
    market,
    case when product = 'energy' then 'lbmp' else 'ancillary' end as test,
    audience as party_id,
    hour,
    location,
    product,
    as_offered,
    reference,
    threshold,
    source,
    section
from {{ ref('price_tests') }}
where study = 'filing' and fails
union all
select
    market_day,
    market,
    'guarantee' as test,
    party_id,
    null as hour,
    null as location,
    null as product,
    {{ figure('as_offered') }} as as_offered,
    {{ figure('reference') }} as reference,
    threshold,
    'settlement' as source,
    section
from {{ ref('guarantee_impacts') }}
where study = 'filing' and fails
