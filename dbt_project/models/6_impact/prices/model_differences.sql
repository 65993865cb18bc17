-- 23.3.2.2.2: the difference that each study's conduct made to the model's prices.
with prices as (
    select
        market_day,
        market,
        hour,
        location,
        'energy' as product,
        run,
        lbmp as price
    from {{ source('market_model', 'model_prices') }}
    union all
    select
        market_day,
        market,
        hour,
        location,
        product,
        run,
        price
    from {{ source('market_model', 'model_ancillary_prices') }}
)

select
    studies.market_day,
    studies.market,
    studies.study,
    studies.group_id,
    offered.hour,
    offered.location,
    offered.product,
    offered.price - counterfactual.price as difference,
    case when offered.product = 'energy' then errors.mean_absolute_error end as model_error
from {{ ref('studies') }} as studies
inner join {{ source('market_model', 'model_runs') }} as runs
    on {{ same('studies', 'runs', ['market_day', 'market', 'run']) }}
inner join prices as counterfactual on {{ same('studies', 'counterfactual', ['market_day', 'market', 'run']) }}
-- A penalty is measured from the market as it was run, on any default bids of the ISO's.
left join {{ source('market_model', 'model_runs') }} as as_run
    on {{ same('studies', 'as_run', ['market_day', 'market']) }} and as_run.run = 'as_run'
    and studies.study != 'conduct'
inner join prices as offered
    on offered.run = coalesce(as_run.run, 'as_offered')
    and {{ same('counterfactual', 'offered', ['market', 'hour', 'location', 'product']) }}
left join {{ ref('model_errors') }} as errors on {{ same('offered', 'errors', ['market_day', 'market', 'location']) }}
left join {{ ref('thin_hours') }} as thin on {{ same('offered', 'thin', ['market', 'hour']) }}
where runs.status = 'solved' and thin.hour is null
