-- Each distinct bid that failed as run on a day, and the least that the generator offered with it.
select
    tests.market_day,
    tests.generator_id,
    tests.market,
    tests.component,
    tests.from_mw,
    tests.bid,
    min(hours.offered_mw) as top_mw
from {{ ref('conduct_tests') }} as tests
inner join {{ ref('generator_hours') }} as hours on {{ same_hour('tests', 'hours') }}
where tests.basis = 'as_run' and tests.failed
group by tests.market_day, tests.generator_id, tests.market, tests.component, tests.from_mw, tests.bid
