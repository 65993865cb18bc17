-- A penalty is never negative, and is its parts added up, give or take the rounding of each part.
select penalty_id
from {{ ref('penalties') }}
where
    amount < 0
    or (status = 'proposed' and amount is distinct from calculated_amount)
    or abs(calculated_amount - greatest({{ wide('base_amount') }} * multiplier + tcc_amount, 0))
    > 0.005 * (multiplier + 2)
