with members as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        case when study not in ('conduct', 'filing') then party_id end as party_id
    from {{ ref('studied_hours') }}
)

select
    market_day,
    market,
    study,
    group_id,
    party_id,
    hour,
    location,
    product,
    lbmp_as_offered as as_offered,
    lbmp_reference as reference,
    'study' as source,
    null as model_error
from {{ ref('supplied_prices') }}
union all
select
    prices.market_day,
    prices.market,
    prices.study,
    prices.group_id,
    members.party_id,
    prices.hour,
    prices.location,
    prices.product,
    prices.as_offered,
    prices.reference,
    'model' as source,
    prices.model_error
from {{ ref('modelled_prices') }} as prices
inner join members on {{ same_study('prices', 'members') }}
