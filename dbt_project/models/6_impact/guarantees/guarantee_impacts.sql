-- 23.3.2.1.2: a Market Party's guarantee payments for a day may rise by 200 percent, and those of its generators in a
-- Constrained Area by 50 percent.
with totals as (
    select
        market_day,
        market,
        study,
        party_id,
        scope,
        affiliates,
        min(constrained_area) filter (where is_member) as area,
        bool_or(has_failed) as has_failed,
        {{ whole_sum('guarantee_as_offered') }} as as_offered,
        {{ whole_sum('most_under_default_bids') }} as highest_reference,
        bool_and(knows_default_bids) as knows_default_bids,
        -- An unknown guarantee counts most against the party where default bids would take all of it.
        {{ whole_sum('coalesce(guarantee_as_offered, largest_saving)') }} as worst_as_offered,
        sum(case when largest_saving + least_under_default_bids is null then 0 else least_under_default_bids end)
            as lowest_reference,
        min(lacks) as lacks
    from {{ ref('study_guarantees') }}
    group by market_day, market, study, party_id, scope, affiliates
    having bool_or(is_member)
),

limits as (
    select
        totals.market_day,
        totals.market,
        totals.study,
        totals.party_id,
        totals.scope,
        totals.affiliates,
        totals.area,
        totals.has_failed,
        totals.as_offered,
        totals.highest_reference,
        totals.knows_default_bids,
        totals.worst_as_offered,
        totals.lowest_reference,
        totals.lacks,
        1 + case
            when totals.study = 'filing' then rules.filing_guarantee_ratio
            when totals.scope = 'in_city_reliability' then 0
            when totals.scope = 'rest_of_state' then rules.guarantee_impact_ratio
            else rules.area_guarantee_impact_ratio
        end as largest_ratio
    from totals
    inner join {{ ref('rulebook') }} as rules on totals.market_day = rules.market_day
)

select
    market_day,
    market,
    study,
    party_id,
    scope,
    has_failed,
    as_offered,
    lacks,
    case when study = 'fuel' then affiliates when study = 'filing' then 'state' else coalesce(area, 'rest_of_state') end
        as group_id,
    case when knows_default_bids then highest_reference end as reference,
    case when knows_default_bids then {{ cents('highest_reference * largest_ratio') }} end as threshold,
    case
        when study = 'filing' then '23.3.2.3.2'
        when scope = 'in_city_reliability' then '23.4.3.3.3.1.3'
        else '23.3.2.1.2'
    end as section,
    case
        when as_offered > {{ cents('highest_reference * largest_ratio') }} then true
        when {{ cents('worst_as_offered') }} <= {{ cents('lowest_reference * largest_ratio') }} then false
    end as fails
from limits
