-- 23.3.3.3.2.2: the bids that each guarantee test replaces.
with verified as (
    select
        market_day,
        generator_id,
        market,
        hour
    from {{ ref('basis_hours') }}
    where basis = 'verified_costs' and market = 'RT'
),

verified_parties as (
    select distinct
        verified.market_day,
        verified.market,
        generators.party_id
    from verified
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('verified', 'generators') }}
),

members as (
    select
        market_day,
        generator_id,
        market,
        hour,
        study,
        party_id,
        component,
        basis,
        true as is_replaced,
        null as lacks
    from {{ ref('studied_components') }}
    union all
    select
        doubtful.market_day,
        doubtful.generator_id,
        doubtful.market,
        doubtful.hour,
        'conduct' as study,
        doubtful.party_id,
        doubtful.component,
        'as_run' as basis,
        null as is_replaced,
        doubtful.lacks
    from {{ ref('doubtful_components') }} as doubtful
)

select
    market_day,
    generator_id,
    market,
    hour,
    study,
    party_id,
    component,
    basis,
    is_replaced,
    lacks
from members
union all
select
    members.market_day,
    members.generator_id,
    members.market,
    members.hour,
    'verified_costs' as study,
    members.party_id,
    members.component,
    case when verified.hour is null then 'as_run' else 'verified_costs' end as basis,
    members.is_replaced and (verified.hour is null or retest.needs_impact_test is true or members.is_replaced is null)
        as is_replaced,
    members.lacks
from members
inner join verified_parties on {{ same_party_day('members', 'verified_parties') }}
left join verified on {{ same_hour('members', 'verified') }}
left join {{ ref('failed_components') }} as retest
    on {{ same_component('members', 'retest') }} and retest.basis = 'verified_costs'
where members.study = 'conduct'
