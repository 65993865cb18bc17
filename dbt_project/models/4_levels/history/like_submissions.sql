-- For each hour with a submission, the day's first hour that has the same fuels and prices, so that their history is
-- adjusted together.
select
    submitted.market_day,
    submitted.generator_id,
    submitted.market,
    submitted.hour,
    min(submitted.hour) over (
        partition by
            submitted.market_day, submitted.generator_id, submitted.market, vintages.vintage,
            submitted.used_fuel, submitted.used_price, submitted.accepted_fuel, submitted.accepted_price,
            submitted.accepted_at, submitted.corrected_fuel, submitted.corrected_price
    ) as first_like_hour
from {{ ref('submitted_fuels') }} as submitted
inner join {{ ref('vintages') }} as vintages on {{ same('submitted', 'vintages', ['market', 'hour']) }}
