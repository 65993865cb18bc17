-- Where a schedule is to be inferred: a generator has no schedule rows that day, and either it is itself inferred or
-- the whole market has none.
with scheduled_markets as (
    select distinct
        market_day,
        market
    from {{ ref('participations') }}
    where has_schedule
)

select
    days.market_day,
    days.generator_id,
    days.market
from {{ ref('participations') }} as days
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('days', 'generators') }}
left join scheduled_markets on {{ same('days', 'scheduled_markets', ['market_day', 'market']) }}
where not days.has_schedule and (generators.is_inferred or scheduled_markets.market is null)
