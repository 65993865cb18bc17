with verified as (
    select
        generator_id,
        market,
        hour
    from {{ ref('basis_hours') }}
    where basis = 'verified_costs'
),

verified_parties as (
    select distinct
        hours.market_day,
        hours.market,
        hours.party_id
    from verified
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('verified', 'hours') }}
)

select
    market_day,
    market,
    study,
    group_id,
    party_id,
    generator_id,
    hour,
    component,
    basis,
    true as is_replaced
from {{ ref('studied_components') }}
union all
select
    studied.market_day,
    studied.market,
    'verified_costs' as study,
    studied.group_id,
    studied.party_id,
    studied.generator_id,
    studied.hour,
    studied.component,
    case when verified.hour is null then 'as_run' else 'verified_costs' end as basis,
    verified.hour is null or coalesce(retest.needs_impact_test, false) as is_replaced
from {{ ref('studied_components') }} as studied
inner join verified_parties on {{ same_party_day('studied', 'verified_parties') }}
left join verified on {{ same_hour('studied', 'verified') }}
left join
    {{ ref('failed_components') }} as retest
    on {{ same_component('studied', 'retest') }} and retest.basis = 'verified_costs'
where studied.study = 'conduct'
