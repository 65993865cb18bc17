-- 23.3.2.2.1: each Market Party in each study, and whether a study of the ISO's covers it.
with members as (
    select distinct
        studied.market_day,
        studied.market,
        studied.study,
        studied.group_id,
        studied.party_id,
        generators.affiliates
    from {{ ref('studied_hours') }} as studied
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('studied', 'generators') }}
),

supplied as (
    select distinct
        studies.market_day,
        studies.market,
        studies.study,
        coalesce(parties.affiliates, studies.party_id) as affiliates
    from {{ source('inputs', 'impact_studies') }} as studies
    left join {{ ref('party_days') }} as parties on {{ same('studies', 'parties', ['market_day', 'party_id']) }}
)

select
    members.market_day,
    members.market,
    members.study,
    members.group_id,
    members.party_id,
    members.affiliates,
    count(supplied.study) > 0 as is_supplied,
    case when members.study not in ('conduct', 'filing') or count(supplied.affiliates) > 0 then members.party_id end
        as audience
from members
left join supplied
    on {{ same('members', 'supplied', ['market_day', 'market', 'study']) }}
    and {{ covers('supplied.affiliates', 'members.affiliates') }}
group by members.market_day, members.market, members.study, members.group_id, members.party_id, members.affiliates
