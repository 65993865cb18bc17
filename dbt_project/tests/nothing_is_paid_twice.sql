-- Where a guarantee is still paid, it and the additional payment stay within what the bids as
-- offered would have earned, give or take the cent that each is rounded to.
select
    market_day,
    generator_id,
    market
from {{ ref('settlements') }}
where
    least(guarantee_mitigated, correction_payment) < 0
    or (guarantee_mitigated > 0 and guarantee_mitigated + correction_payment > guarantee_as_offered + 0.01)
