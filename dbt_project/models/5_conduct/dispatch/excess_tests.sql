-- 23.3.1.3.1.2: output that adds to congestion may exceed dispatch by 15 minutes of the response rate or 100 MW, and a
-- Market Party's by 200 MW.
select
    gaps.generator_id,
    gaps.start,
    {{ lower_of('rules.excess_response_minutes * gaps.response_rate_mw_per_min', 'rules.excess_generator_mw') }}
        as generator_limit_mw,
    gaps.excess_mw > rules.excess_response_minutes * gaps.response_rate_mw_per_min
    or gaps.excess_mw > rules.excess_generator_mw
    or parties.excess_mw > rules.excess_party_mw as exceeds,
    gaps.congestion > 0 as adds_to_congestion
from {{ ref('dispatch_gaps') }} as gaps
inner join {{ ref('party_dispatch_gaps') }} as parties on {{ same('gaps', 'parties', ['affiliates', 'start']) }}
inner join {{ ref('rulebook') }} as rules on gaps.market_day = rules.market_day
where gaps.excess_mw > 0
