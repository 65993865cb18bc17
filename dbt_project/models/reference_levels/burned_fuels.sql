select
    rule_set,
    generator_id,
    market,
    observed_day,
    observed_fuel,
    cast(
        count(*) filter (
            where scheduled_mw > 0 and is_competitive and is_eligible_hour and not is_weekend and not is_holiday
        ) as integer
    ) as eligible_hours,
    bool_or(is_inferred and scheduled_mw > 0) as is_inferred
from {{ ref('history_hours') }}
group by rule_set, generator_id, market, observed_day, observed_fuel
