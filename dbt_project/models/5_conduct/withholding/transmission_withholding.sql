-- 23.3.1.1.3: a transmission facility is withheld if it was not operated as instructed, that added to congestion, and
-- it was on no outage.
select
    market_day,
    facility_id,
    hour,
    party_id,
    (outage is null and not followed_instructions and caused_congestion) is true as failed,
    case
        when outage is not null then 'exempt'
        else {{ outcome_of('not followed_instructions and caused_congestion') }}
    end as outcome,
    case
        when outage is not null then outage || ' outage'
        when followed_instructions then 'operated as instructed'
        when not caused_congestion then 'adds no congestion'
        when caused_congestion then 'not operated as instructed'
        else 'effect on congestion not stated'
    end as reason,
    '23.3.1.1.3' as section
from {{ source('inputs', 'transmission_operations') }}
