with tested as (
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
        levels.value as reference,
        {{ cents('levels.value * rules.uneconomic_price_share') }} as threshold,
        hours.congestion > 0 as adds_to_congestion
    from {{ ref('assessed_hours') }} as hours
    inner join {{ ref('rulebook') }} as rules on hours.market_day = rules.market_day
    left join {{ ref('marginal_levels') }} as levels on {{ same_hour('hours', 'levels') }} and levels.basis = 'as_run'
    where hours.scheduled_mw > 0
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
    coalesce(lbmp < threshold and adds_to_congestion, false) as failed,
    case (lbmp < threshold and adds_to_congestion)
        when true then 'failed' when false then 'passed' else 'untestable'
    end as outcome,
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
