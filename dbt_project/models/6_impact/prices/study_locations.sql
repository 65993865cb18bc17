-- Where each generator finds its price in a study: at its PTID if the study prices that, else at its zone.
with priced as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        location
    from {{ ref('study_prices') }}
    where product = 'energy'
)

select
    studies.market_day,
    studies.market,
    studies.study,
    studies.group_id,
    generators.generator_id,
    generators.party_id,
    generators.affiliates,
    generators.constrained_area,
    generators.ptid,
    coalesce(priced.location, generators.zone) as location
from {{ ref('studies') }} as studies
inner join {{ ref('generator_days') }} as generators on studies.market_day = generators.market_day
left join priced on {{ same_study('studies', 'priced') }} and generators.ptid = priced.location
where generators.constrained_area is not null or generators.affiliates = studies.group_id or studies.study = 'fuel'
