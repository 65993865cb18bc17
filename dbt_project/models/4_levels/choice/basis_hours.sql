-- 23.3.1.4.7: the hours that have levels on a basis other than as_run.
select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    has_accepted_submission,
    has_other_fuel
from {{ ref('basis_cases') }}
