-- 23.4.3.3.3.1.3: in the fuel test, an In-City generator committed day-ahead for local reliability has a threshold of
-- zero.
select
    {{ threshold_columns('in_city', '23.4.3.3.3.1.3', rise='0') }}
from {{ ref('tested_levels') }} as levels
where
    levels.basis in ('fuel_test', 'unsubmitted') and levels.class in ('energy', 'start_up')
    and levels.has_reliability_commitment
