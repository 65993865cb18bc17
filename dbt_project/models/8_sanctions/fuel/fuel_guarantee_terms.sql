-- 23.4.3.3.3.3: the change that inaccurate fuel information made in each generator's guarantee, beyond what
-- mitigation has taken back.
{% set keys = ['market_day', 'generator_id', 'market'] %}

with candidates as (
    select
        market_day,
        generator_id,
        market,
        hour,
        component,
        basis
    from {{ ref('guarantee_members') }}
    where study = 'fuel' and is_replaced
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        component,
        basis
    from {{ ref('standing_default_bids') }}
),

-- Where a bid has two default bids, the lower counts.
replaced as (
    select
        candidates.market_day,
        candidates.generator_id,
        candidates.market,
        candidates.hour,
        candidates.component,
        candidates.basis
    from candidates
    inner join {{ ref('default_bid_savings') }} as savings
        on {{ same_component('candidates', 'savings') }} and candidates.basis = savings.basis
    qualify row_number() over (
        partition by candidates.generator_id, candidates.market, candidates.hour, candidates.component
        order by savings.saving desc nulls first, candidates.basis asc
    ) = 1
),

{{ savings_under('replaced', keys) }},

doubts as (
    select distinct
        market_day,
        generator_id,
        market
    from {{ ref('fuel_failures') }}
    where fails is null
),

changes as (
    select
        studied.market_day,
        studied.generator_id,
        studied.market,
        studied.party_id,
        studied.is_inferred,
        case
            when paid.guarantee_mitigated = 0 then 0
            when doubts.generator_id is not null or not studied.knows_default_bids then null
            when studied.known_saving = 0 then 0
            else paid.guarantee_mitigated
            - {{ at_least_zero('costs.unrecovered_cost - savings.known_saving - paid.correction_payment') }}
        end as change,
        coalesce(studied.lacks, paid.lacks, 'no fuel cost or level for a submission') as lacks
    from {{ ref('study_guarantees') }} as studied
    inner join {{ ref('settlements') }} as paid on {{ same_market_day('studied', 'paid') }}
    inner join {{ ref('unrecovered_costs') }} as costs on {{ same_market_day('studied', 'costs') }}
    left join savings on {{ same_market_day('studied', 'savings') }}
    left join doubts on {{ same_market_day('studied', 'doubts') }}
    where studied.study = 'fuel'
)

select
    market_day,
    generator_id,
    market,
    party_id,
    change,
    is_inferred,
    case when change is null then lacks end as lacks
from changes
