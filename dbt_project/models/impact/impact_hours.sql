with members as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        party_id
    from {{ ref('studied_hours') }}
)

select
    members.market_day,
    members.market,
    members.study,
    members.group_id,
    members.party_id,
    results.hour
from members
inner join
    {{ ref('impact_results') }} as results
    on {{ same_study('members', 'results') }} and {{ covers('results.party_id', 'members.party_id') }}
where results.failed and results.test in ('lbmp', 'ancillary')
group by members.market_day, members.market, members.study, members.group_id, members.party_id, results.hour
