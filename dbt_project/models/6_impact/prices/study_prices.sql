-- 23.3.2.2: each study's prices with and without the conduct, from the ISO's study or from the model.
with modelled as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        audience
    from {{ ref('study_parties') }}
    where not is_supplied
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
    lbmp_as_offered as as_offered,
    lbmp_reference as reference,
    {{ figure('lbmp_as_offered - lbmp_reference') }} as price_change,
    'study' as source,
    null as model_error
from {{ ref('supplied_prices') }}
union all
select
    prices.market_day,
    prices.market,
    prices.study,
    prices.group_id,
    modelled.audience,
    prices.hour,
    prices.location,
    prices.product,
    prices.as_offered,
    prices.reference,
    prices.difference as price_change,
    'model' as source,
    prices.model_error
from {{ ref('modelled_prices') }} as prices
inner join modelled on {{ same_study('prices', 'modelled') }}
