-- 23.3.1.3: energy is uneconomic if it is scheduled at an LBMP below 20 percent of its level, and adds to congestion.
with scheduled as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.party_id,
        hours.affiliates,
        hours.scheduled_mw,
        hours.lbmp,
        hours.is_inferred,
        case when hours.scheduled_mw <= hours.min_gen_mw then 'min_gen' else 'incremental' end as component,
        least(hours.scheduled_mw, requests.top_mw) as marginal_mw,
        hours.congestion > 0 as adds_to_congestion
    from {{ ref('generator_hours') }} as hours
    inner join {{ ref('level_requests') }} as requests on {{ same_market_day('hours', 'requests') }}
    where hours.scheduled_mw > 0
),

tested as (
    select
        scheduled.market_day,
        scheduled.generator_id,
        scheduled.market,
        scheduled.hour,
        scheduled.party_id,
        scheduled.affiliates,
        scheduled.scheduled_mw,
        scheduled.lbmp,
        scheduled.is_inferred,
        scheduled.adds_to_congestion,
        levels.value as reference,
        case
            when levels.value > 0 then {{ cents('levels.value * rules.uneconomic_price_share') }}
            else levels.value
        end as threshold
    from scheduled
    inner join {{ ref('rulebook') }} as rules on scheduled.market_day = rules.market_day
    left join {{ ref('reference_levels') }} as levels
        on {{ holds_in('levels', 'scheduled') }} and levels.basis = 'as_run' and scheduled.component = levels.component
        and (
            levels.from_mw is null
            or (scheduled.marginal_mw > levels.from_mw and scheduled.marginal_mw <= levels.to_mw)
        )
)

select
    market_day,
    generator_id,
    market,
    hour,
    party_id,
    affiliates,
    scheduled_mw,
    lbmp,
    reference,
    threshold,
    (lbmp < threshold and adds_to_congestion) is true as failed,
    {{ outcome_of('lbmp < threshold and adds_to_congestion') }} as outcome,
    case
        when lbmp < threshold and adds_to_congestion then 'below the threshold'
        when lbmp >= threshold then 'within the threshold'
        when not adds_to_congestion then 'adds no congestion'
        when lbmp is null then 'no LBMP'
        when reference is null then 'no reference level'
        else 'no congestion component'
    end as reason,
    '23.3.1.3.1.1' as section,
    is_inferred
from tested
