-- 23.3.1.1.1.2: by how much a Market Party and its affiliates were below and above dispatch at the start of each
-- interval in which one of them was.
with moments as (
    select distinct
        market_day,
        affiliates,
        hour,
        start
    from {{ ref('dispatch_gaps') }}
    where shortfall_mw > 0 or excess_mw > 0
)

select
    moments.market_day,
    moments.affiliates,
    moments.start,
    sum(gaps.shortfall_mw) as shortfall_mw,
    sum(gaps.excess_mw) as excess_mw,
    sum(gaps.shortfall_mw) filter (where gaps.is_constrained) as constrained_shortfall_mw
from moments
inner join {{ ref('dispatch_gaps') }} as gaps
    on {{ same('moments', 'gaps', ['affiliates', 'hour']) }}
    and moments.start >= gaps.start and epoch(moments.start) < epoch(gaps.start) + 60 * gaps.minutes
group by moments.market_day, moments.affiliates, moments.start
