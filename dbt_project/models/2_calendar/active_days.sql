-- The days in view on which generators matter.
select market_day from {{ ref('participations') }}
union
select market_day from {{ source('inputs', 'fuel_submissions') }}
union
select days.market_day - cast(unnest(range(0, rules.late_day_history_days + 1)) as integer) as market_day
from {{ source('run', 'assessed_days') }} as days
inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
