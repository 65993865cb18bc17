with members as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        party_id
    from {{ ref('studied_hours') }}
),

matched as (
    select
        members.market_day,
        members.market,
        members.study,
        members.group_id,
        supplied.hour,
        supplied.location,
        supplied.product,
        supplied.lbmp_as_offered,
        supplied.lbmp_reference,
        supplied.party_id as named_party_id,
        case when members.study in ('conduct', 'filing') then supplied.party_id else members.party_id end as party_id,
        case when supplied.party_id = members.party_id then 1 when supplied.party_id is not null then 2 else 3 end
            as preference
    from members
    inner join
        {{ source('inputs', 'impact_studies') }} as supplied
        on {{ same('members', 'supplied', ['market_day', 'market', 'study']) }}
    left join {{ ref('party_days') }} as parties on {{ same('supplied', 'parties', ['market_day', 'party_id']) }}
    where
        {{ covers('supplied.party_id', 'members.party_id') }}
        or (
            members.study not in ('conduct', 'filing')
            and members.group_id = coalesce(parties.affiliates, supplied.party_id)
        )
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
    lbmp_as_offered,
    lbmp_reference
from matched
qualify row_number()
        over (
            partition by study, group_id, party_id, market, hour, location, product order by preference, named_party_id
        )
    = 1
