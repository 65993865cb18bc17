-- Each hour's schedule, as loaded or as inferred.
select
    market_day,
    generator_id,
    market,
    hour,
    scheduled_mw,
    actual_mw,
    coalesce(commitment, 'economic') as commitment,
    started,
    {{ absent_means('mitigated', false) }} as mitigated,
    false as is_inferred
from {{ source('inputs', 'schedules') }}
union all
select
    market_day,
    generator_id,
    market,
    hour,
    scheduled_mw,
    null as actual_mw,
    commitment,
    null as started,
    false as mitigated,
    true as is_inferred
from {{ ref('inferred_schedules') }}
