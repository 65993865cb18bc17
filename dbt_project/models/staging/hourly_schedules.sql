select
    market_day,
    generator_id,
    market,
    hour,
    coalesce(scheduled_mw, 0) as scheduled_mw,
    actual_mw,
    coalesce(commitment, 'economic') as commitment,
    coalesce(started, false) as started,
    coalesce(mitigated, false) as mitigated,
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
    started,
    false as mitigated,
    true as is_inferred
from {{ ref('inferred_schedules') }}
