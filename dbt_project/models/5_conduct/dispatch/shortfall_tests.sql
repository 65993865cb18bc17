-- 23.3.1.1.1.2: output may fall short of dispatch by 15 minutes of the response rate or 100 MW, and a Market Party's by
-- 200 MW; the MW are halved while an area is constrained.
select
    gaps.generator_id,
    gaps.start,
    {{ lower_of(
        'rules.shortfall_response_minutes * gaps.response_rate_mw_per_min',
        'least(rules.shortfall_generator_mw, case when gaps.is_constrained then rules.constrained_shortfall_generator_mw end)',
    ) }} as generator_limit_mw,
    gaps.shortfall_mw > rules.shortfall_response_minutes * gaps.response_rate_mw_per_min
    or gaps.shortfall_mw > rules.shortfall_generator_mw
    or parties.shortfall_mw > rules.shortfall_party_mw
    or (
        gaps.is_constrained
        and (
            gaps.shortfall_mw > rules.constrained_shortfall_generator_mw
            or parties.constrained_shortfall_mw > rules.constrained_shortfall_party_mw
        )
    ) as exceeds
from {{ ref('dispatch_gaps') }} as gaps
inner join {{ ref('party_dispatch_gaps') }} as parties on {{ same('gaps', 'parties', ['affiliates', 'start']) }}
inner join {{ ref('rulebook') }} as rules on gaps.market_day = rules.market_day
where gaps.shortfall_mw > 0
