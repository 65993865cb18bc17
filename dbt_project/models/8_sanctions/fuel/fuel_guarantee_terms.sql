-- 23.4.3.3.3.3: the change that inaccurate fuel information made in each generator's guarantee.
with doubts as (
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
            when doubts.generator_id is not null or studied.may_save_more then null
            when studied.known_saving = 0 then 0
            else {{ higher('paid.guarantee_mitigated - studied.most_under_default_bids', 0) }}
        end as change,
        coalesce(studied.lacks, paid.lacks, 'no fuel cost or level for a submission') as lacks
    from {{ ref('study_guarantees') }} as studied
    inner join {{ ref('settlements') }} as paid on {{ same_market_day('studied', 'paid') }}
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
