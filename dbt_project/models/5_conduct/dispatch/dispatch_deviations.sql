-- 23.3.1.1.1.2: the tests of output below and above dispatch.
with tested as (
    select
        gaps.market_day,
        gaps.generator_id,
        gaps.hour,
        gaps.start,
        gaps.minutes,
        gaps.party_id,
        gaps.affiliates,
        gaps.dispatch_mw,
        gaps.actual_mw,
        gaps.shortfall_mw,
        gaps.excess_mw,
        gaps.is_constrained,
        gaps.is_inferred,
        excess.adds_to_congestion,
        coalesce(shortfall.generator_limit_mw, excess.generator_limit_mw) as generator_limit_mw,
        coalesce(shortfall.exceeds, excess.exceeds) as exceeds,
        case
            when shortfall.start is not null then shortfall.exceeds
            when excess.start is not null then excess.exceeds and excess.adds_to_congestion
            else false
        end as fails
    from {{ ref('dispatch_gaps') }} as gaps
    left join {{ ref('shortfall_tests') }} as shortfall on {{ same('gaps', 'shortfall', ['generator_id', 'start']) }}
    left join {{ ref('excess_tests') }} as excess on {{ same('gaps', 'excess', ['generator_id', 'start']) }}
)

select
    market_day,
    generator_id,
    'RT' as market,
    hour,
    start,
    minutes,
    party_id,
    affiliates,
    dispatch_mw,
    actual_mw,
    shortfall_mw,
    excess_mw,
    is_constrained,
    fails is true as failed,
    {{ outcome_of('fails') }} as outcome,
    case
        when fails and excess_mw > 0 then 'too far above dispatch'
        when fails then 'too far below dispatch'
        when fails is null and exceeds is null then 'no response rate'
        when fails is null then 'no congestion component'
        when exceeds is not false and not adds_to_congestion then 'above dispatch, but adds no congestion'
        else 'within the thresholds'
    end as reason,
    case when excess_mw > 0 then '23.3.1.3.1.2' else '23.3.1.1.1.2' end as section,
    is_inferred,
    {{ figure('generator_limit_mw') }} as generator_limit_mw
from tested
