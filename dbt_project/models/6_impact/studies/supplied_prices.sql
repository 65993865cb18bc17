-- 23.3.2.2.1: the rows of the ISO's own studies that answer each of ours.
with audiences as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        audience,
        case when audience is not null then affiliates end as affiliates
    from {{ ref('study_parties') }}
    where is_supplied
)

select
    audiences.market_day,
    audiences.market,
    audiences.study,
    audiences.group_id,
    audiences.audience,
    supplied.hour,
    supplied.location,
    supplied.product,
    supplied.lbmp_as_offered,
    supplied.lbmp_reference
from audiences
inner join {{ source('inputs', 'impact_studies') }} as supplied
    on {{ same('audiences', 'supplied', ['market_day', 'market', 'study']) }}
left join {{ ref('party_days') }} as parties on {{ same('supplied', 'parties', ['market_day', 'party_id']) }}
where supplied.party_id is null or audiences.affiliates = coalesce(parties.affiliates, supplied.party_id)
qualify row_number() over (
    partition by
        audiences.study, audiences.group_id, audiences.audience, audiences.market,
        supplied.hour, supplied.location, supplied.product
    order by
        supplied.party_id = audiences.audience desc nulls last, supplied.lbmp_as_offered asc,
        supplied.lbmp_reference desc
) = 1
