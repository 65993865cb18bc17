with moments as (
    select distinct
        affiliates,
        hour,
        start
    from {{ ref('dispatch_gaps') }}
),

parties as (
    select
        moments.affiliates,
        moments.start,
        sum(gaps.shortfall_mw) as shortfall_mw,
        sum(gaps.excess_mw) as excess_mw,
        sum(gaps.shortfall_mw) filter (where gaps.is_constrained) as constrained_shortfall_mw
    from moments
    inner join {{ ref('dispatch_gaps') }} as gaps
        on
            {{ same('moments', 'gaps', ['affiliates', 'hour']) }}
            and moments.start >= gaps.start and epoch(moments.start) < epoch(gaps.start) + 60 * gaps.minutes
    group by moments.affiliates, moments.start
),

tested as (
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
        gaps.congestion > 0 as adds_to_congestion,
        gaps.shortfall_mw > 0
        and (
            gaps.shortfall_mw > least(
                rules.shortfall_response_minutes * gaps.response_rate_mw_per_min,
                case
                    when gaps.is_constrained then rules.constrained_shortfall_generator_mw else
                        rules.shortfall_generator_mw
                end
            )
            or parties.shortfall_mw > rules.shortfall_party_mw
            or (gaps.is_constrained and parties.constrained_shortfall_mw > rules.constrained_shortfall_party_mw)
        ) as exceeds_shortfall_limit,
        gaps.excess_mw > 0
        and (
            gaps.excess_mw
            > least(rules.excess_response_minutes * gaps.response_rate_mw_per_min, rules.excess_generator_mw)
            or parties.excess_mw > rules.excess_party_mw
        ) as exceeds_excess_limit
    from {{ ref('dispatch_gaps') }} as gaps
    inner join parties on {{ same('gaps', 'parties', ['affiliates', 'start']) }}
    inner join {{ ref('rulebook') }} as rules on gaps.market_day = rules.market_day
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
    exceeds_shortfall_limit or coalesce(exceeds_excess_limit and adds_to_congestion, false) as failed,
    case
        when exceeds_shortfall_limit or (exceeds_excess_limit and adds_to_congestion) then 'failed'
        when exceeds_excess_limit and adds_to_congestion is null then 'untestable'
        else 'passed'
    end as outcome,
    case
        when exceeds_shortfall_limit then 'too far below dispatch'
        when exceeds_excess_limit and adds_to_congestion then 'too far above dispatch'
        when exceeds_excess_limit and adds_to_congestion is null then 'no congestion component'
        when exceeds_excess_limit then 'above dispatch, but adds no congestion'
        else 'within the thresholds'
    end as reason,
    case when excess_mw > 0 then '23.3.1.3.1.2' else '23.3.1.1.1.2' end as section,
    is_inferred
from tested
