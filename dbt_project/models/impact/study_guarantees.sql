with parties as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        party_id
    from {{ ref('guarantee_members') }}
),

savings as (
    select
        members.market_day,
        members.market,
        members.study,
        members.group_id,
        members.generator_id,
        sum(savings.saving) as saving
    from {{ ref('guarantee_members') }} as members
    inner join
        {{ ref('default_bid_savings') }} as savings
        on {{ same_component('members', 'savings') }} and members.basis = savings.basis
    where members.is_replaced
    group by members.market_day, members.market, members.study, members.group_id, members.generator_id
)

select
    parties.market_day,
    parties.market,
    parties.study,
    parties.group_id,
    parties.party_id,
    costs.generator_id,
    costs.lacks,
    costs.is_inferred,
    {{ at_least_zero('costs.unrecovered_cost') }} as guarantee_as_offered,
    {{ at_least_zero('costs.unrecovered_cost - coalesce(savings.saving, 0)') }} as guarantee_under_default_bids
from parties
inner join {{ ref('unrecovered_costs') }} as costs on {{ same_party_day('parties', 'costs') }}
left join savings on {{ same_study('parties', 'savings') }} and costs.generator_id = savings.generator_id
