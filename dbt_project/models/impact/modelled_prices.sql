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
),

differences as (
    select
        studies.market_day,
        studies.market,
        studies.study,
        studies.group_id,
        offered.hour,
        offered.location,
        offered.product,
        offered.price - counterfactual.price as difference
    from {{ ref('studies') }} as studies
    inner join
        {{ source('market_model', 'model_runs') }} as runs
        on {{ same('studies', 'runs', ['market_day', 'market', 'run']) }}
    inner join prices as counterfactual on {{ same('studies', 'counterfactual', ['market_day', 'market', 'run']) }}
    -- A penalty is measured from the market as it was run, on any default bids of the ISO's.
    left join {{ source('market_model', 'model_runs') }} as as_run
        on {{ same('studies', 'as_run', ['market_day', 'market']) }}
            and as_run.run = 'as_run' and studies.study != 'conduct'
    inner join
        prices as offered
        on offered.run = coalesce(as_run.run, 'as_offered')
            and {{ same('counterfactual', 'offered', ['market', 'hour', 'location', 'product']) }}
    where runs.status = 'solved'
),

study_hours as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        hour
    from differences
),

places as (
    select
        prices.market,
        prices.hour,
        prices.location,
        min(generators.zone) as zone
    from {{ ref('generator_prices') }} as prices
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('prices', 'generators') }}
    group by prices.market, prices.hour, prices.location
    union
    select
        offered.market,
        offered.hour,
        offered.location,
        offered.location as zone
    from {{ source('market_model', 'model_prices') }} as offered
    where offered.run = 'as_offered' and offered.location != 'NYCA' and offered.posted_lbmp is not null
),

located as (
    select
        study_hours.market_day,
        study_hours.market,
        study_hours.study,
        study_hours.group_id,
        study_hours.hour,
        places.location,
        'energy' as product,
        posted.lbmp as posted_price,
        coalesce(zonal.location, 'NYCA') as model_location,
        coalesce(zonal.difference, state.difference) as difference
    from study_hours
    inner join places on {{ same('study_hours', 'places', ['market', 'hour']) }}
    left join differences as zonal
        on {{ same_study('study_hours', 'zonal') }}
            and study_hours.hour = zonal.hour
            and places.zone = zonal.location
            and zonal.product = 'energy'
    left join differences as state
        on {{ same_study('study_hours', 'state') }}
            and study_hours.hour = state.hour
            and state.location = 'NYCA'
            and state.product = 'energy'
    left join {{ ref('posted_prices') }} as posted on {{ same('places', 'posted', ['market', 'hour', 'location']) }}
    qualify row_number() over (
            partition by study_hours.study, study_hours.group_id, study_hours.market, study_hours.hour, places.location
            order by places.zone
        ) = 1
    union all
    select
        differences.market_day,
        differences.market,
        differences.study,
        differences.group_id,
        differences.hour,
        coalesce(posted.location, differences.location) as location,
        differences.product,
        posted.price as posted_price,
        differences.location as model_location,
        differences.difference
    from differences
    left join {{ source('inputs', 'ancillary_prices') }} as posted
        on {{ same('differences', 'posted', ['market', 'hour', 'product']) }}
            and differences.location in (posted.location, 'NYCA')
    where differences.product != 'energy' and differences.difference != 0
    qualify row_number() over (
            partition by
                differences.study, differences.group_id, differences.market, differences.hour, differences.product,
                coalesce(posted.location, differences.location)
            order by differences.location = 'NYCA'
        ) = 1
),

mitigated_hours as (
    select distinct
        studied.market_day,
        studied.market,
        studied.study,
        studied.group_id,
        studied.hour
    from {{ ref('studied_hours') }} as studied
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('studied', 'hours') }}
    where hours.mitigated and studied.study = 'conduct'
)

select
    located.market_day,
    located.market,
    located.study,
    located.group_id,
    located.hour,
    located.location,
    located.product,
    cast(
        case
            when mitigated.hour is null then located.posted_price else located.posted_price + located.difference
        end as decimal(18, 6)
    ) as as_offered,
    cast(
        case
            when mitigated.hour is null then located.posted_price - located.difference else located.posted_price
        end as decimal(18, 6)
    ) as reference,
    case when located.product = 'energy' then errors.mean_absolute_error end as model_error
from located
left join mitigated_hours as mitigated on {{ same_study('located', 'mitigated') }} and located.hour = mitigated.hour
left join
    {{ ref('model_errors') }} as errors
    on {{ same('located', 'errors', ['market_day', 'market']) }} and located.model_location = errors.location
