select
    market_day,
    market,
    case when product = 'energy' then 'lbmp' else 'ancillary' end as test,
    party_id,
    hour,
    location,
    product,
    as_offered,
    reference,
    threshold,
    source,
    section
from {{ ref('price_impacts') }}
where study = 'filing' and outcome = 'failed'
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
where study = 'filing' and outcome = 'failed'
