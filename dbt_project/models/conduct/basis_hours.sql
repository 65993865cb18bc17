select
    bases.market_day,
    bases.generator_id,
    bases.market,
    bases.hour,
    bases.basis,
    accepted.generator_id is not null as has_accepted_submission
from {{ ref('fuel_bases') }} as bases
left join
    {{ ref('fuel_submission_fates') }} as accepted
    on {{ same_hour('bases', 'accepted') }} and accepted.fate = 'accepted_afterwards'
where bases.basis != 'as_run' and not bases.is_alternative
