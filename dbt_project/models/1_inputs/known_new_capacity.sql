-- Every version of each record of New Capacity, which is known before it commences.
select
    generator_id,
    version,
    commenced_on,
    net_addition_mw,
    first_run_hour,
    last_run_hour,
    peak_lbmp,
    {{ knowledge(known_from('null'), 'generator_id') }}
from {{ source('inputs', 'new_capacity') }}
