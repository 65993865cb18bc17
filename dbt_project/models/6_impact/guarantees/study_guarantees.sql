-- 23.3.2.1.2: the guarantee of each generator of a studied Market Party, under its bids and under default bids, and the
-- scope in which it is tested.
{% set keys = ['market_day', 'market', 'study', 'generator_id', 'counts_untestable'] %}

with ends as (
    select unnest([false, true]) as counts_untestable
),

replaced as (
    select
        members.market_day,
        members.generator_id,
        members.market,
        members.hour,
        members.study,
        members.component,
        members.basis,
        ends.counts_untestable
    from {{ ref('guarantee_members') }} as members
    inner join ends on members.is_replaced or (members.is_replaced is null and ends.counts_untestable)
),

{{ savings_under('replaced', keys) }},

parties as (
    select distinct
        market_day,
        market,
        study,
        party_id
    from {{ ref('guarantee_members') }}
),

members as (
    select
        members.market_day,
        members.market,
        members.study,
        members.generator_id,
        count(members.is_replaced) > 0 as has_failed,
        min(members.lacks) as doubt,
        members.study = 'fuel' and bool_or(reliability.is_in_city_reliability) as has_zero_threshold,
        members.study = 'fuel' and bool_or(reliability.is_daru = (members.market = 'DA')) as is_reliability_commitment
    from {{ ref('guarantee_members') }} as members
    left join {{ ref('reliability_hours') }} as reliability on {{ same_hour('members', 'reliability') }}
    group by members.market_day, members.market, members.study, members.generator_id
)

select
    parties.market_day,
    parties.market,
    parties.study,
    parties.party_id,
    costs.generator_id,
    costs.is_inferred,
    generators.affiliates,
    generators.constrained_area,
    case
        when parties.study = 'filing' then 'all'
        when members.has_zero_threshold then 'in_city_reliability'
        when generators.constrained_area is not null then 'constrained_area'
        when members.is_reliability_commitment then 'reliability'
        else 'rest_of_state'
    end as scope,
    members.generator_id is not null as is_member,
    members.has_failed is true as has_failed,
    {{ at_least_zero('costs.unrecovered_cost') }} as guarantee_as_offered,
    {{ absent_means('savings.known_saving', 0) }} as known_saving,
    {{ at_least_zero('costs.unrecovered_cost - ' ~ absent_means('savings.known_saving', 0)) }}
        as most_under_default_bids,
    {{ at_least_zero('costs.unrecovered_cost - ' ~ absent_means('utmost.known_saving', 0)) }}
        as least_under_default_bids,
    savings.is_whole is not false as knows_default_bids,
    case when utmost.is_whole is not false then {{ absent_means('utmost.known_saving', 0) }} end as largest_saving,
    coalesce(costs.lacks, members.doubt, case when not savings.is_whole then 'no reference level' end) as lacks
from parties
inner join {{ ref('unrecovered_costs') }} as costs on {{ same_party_day('parties', 'costs') }}
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('costs', 'generators') }}
left join members on {{ same_market_day('costs', 'members') }} and parties.study = members.study
left join savings
    on {{ same_market_day('costs', 'savings') }} and parties.study = savings.study and not savings.counts_untestable
left join savings as utmost
    on {{ same_market_day('costs', 'utmost') }} and parties.study = utmost.study and utmost.counts_untestable
