-- Where a schedule is to be inferred: a generator has no schedule rows that day, and either it is itself inferred or
-- the whole market has none.
select
    days.market_day,
    days.generator_id,
    days.market
from {{ ref('participations') }} as days
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('days', 'generators') }}
inner join {{ ref('active_markets') }} as markets on {{ same('days', 'markets', ['market_day', 'market']) }}
where not days.has_schedule and (generators.is_inferred or not markets.has_schedules)
