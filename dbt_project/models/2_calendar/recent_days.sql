-- The days assessed, and the few before them that are read hour by hour.
select distinct
    days.market_day
    - cast(unnest(range(0, greatest(rules.late_day_history_days, rules.model_fit_days, 1) + 1)) as integer)
        as market_day
from {{ source('run', 'assessed_days') }} as days
inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
