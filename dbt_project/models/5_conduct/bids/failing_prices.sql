-- Each distinct bid that failed as run on a day.
select distinct
    market_day,
    generator_id,
    market,
    component,
    to_mw,
    bid
from {{ ref('conduct_tests') }}
where basis = 'as_run' and failed
