-- 23.3.2.2.2: the model's difference between two runs, laid on posted prices.
with study_hours as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        hour
    from {{ ref('model_differences') }}
),

places as (
    select
        hours.market,
        hours.hour,
        hours.location,
        min(generators.zone) as zone
    from {{ ref('generator_hours') }} as hours
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
    group by hours.market, hours.hour, hours.location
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
        coalesce(zonal.difference, state.difference) as difference,
        case when zonal.location is null then state.model_error else zonal.model_error end as model_error
    from study_hours
    inner join places on {{ same('study_hours', 'places', ['market', 'hour']) }}
    left join {{ ref('model_differences') }} as zonal
        on {{ same_study('study_hours', 'zonal') }} and study_hours.hour = zonal.hour
        and places.zone = zonal.location and zonal.product = 'energy'
    left join {{ ref('model_differences') }} as state
        on {{ same_study('study_hours', 'state') }} and study_hours.hour = state.hour
        and state.location = 'NYCA' and state.product = 'energy'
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
        differences.difference,
        differences.model_error
    from {{ ref('model_differences') }} as differences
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
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('studied', 'hours') }}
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
    {{ figure('case
        when mitigated.hour is null then located.posted_price
        else located.posted_price + located.difference
    end') }} as as_offered,
    {{ figure('case
        when mitigated.hour is null then located.posted_price - located.difference
        else located.posted_price
    end') }} as reference,
    located.difference,
    located.model_error
from located
left join mitigated_hours as mitigated on {{ same_study('located', 'mitigated') }} and located.hour = mitigated.hour
