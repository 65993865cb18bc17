with circumstances as (
    select
        members.market_day,
        members.market,
        members.study,
        members.group_id,
        members.party_id,
        bool_or(hours.constrained_area is not null) as is_in_area,
        members.study = 'fuel'
        and bool_or(hours.commitment = case when members.market = 'DA' then 'daru' else 'sre' end)
            as is_fuel_reliability,
        members.study = 'fuel' and bool_or(hours.is_in_city_reliability) as has_zero_threshold
    from {{ ref('guarantee_members') }} as members
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('members', 'hours') }}
    group by members.market_day, members.market, members.study, members.group_id, members.party_id
),

totals as (
    select
        market_day,
        market,
        study,
        group_id,
        party_id,
        case when count(guarantee_as_offered) = count(*) then sum(guarantee_as_offered) end as as_offered,
        case when count(guarantee_as_offered) = count(*) then sum(guarantee_under_default_bids) end as reference,
        min(lacks) filter (where guarantee_as_offered is null) as lacks
    from {{ ref('study_guarantees') }}
    group by market_day, market, study, group_id, party_id
),

tested as (
    select
        totals.market_day,
        totals.market,
        totals.study,
        totals.group_id,
        totals.party_id,
        totals.as_offered,
        totals.reference,
        totals.lacks,
        cast(totals.reference * (1 + case
            when totals.study = 'filing' then rules.filing_guarantee_ratio
            when circumstances.has_zero_threshold then 0
            when circumstances.is_in_area or circumstances.is_fuel_reliability then rules.area_guarantee_impact_ratio
            else rules.guarantee_impact_ratio
        end) as decimal(18, 2)) as threshold,
        case
            when totals.study = 'filing' then '23.3.2.3.2'
            when circumstances.has_zero_threshold then '23.4.3.3.3.1.3'
            else '23.3.2.1.2'
        end as section
    from totals
    inner join circumstances on {{ same_study('totals', 'circumstances') }} and totals.party_id = circumstances.party_id
    inner join {{ ref('rulebook') }} as rules on totals.market_day = rules.market_day
)

select
    market_day,
    market,
    study,
    group_id,
    party_id,
    as_offered,
    reference,
    threshold,
    section,
    case as_offered > threshold when true then 'failed' when false then 'passed' else 'untestable' end as outcome,
    case as_offered
    > threshold when true then 'beyond the threshold' when false then 'within the threshold' else lacks end as reason
from tested
