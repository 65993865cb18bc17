-- 23.3.1.4.7.8: market Parties whose recent fuel submissions differed from what they paid.
with compared as (
    select
        days.market_day,
        generators.party_id,
        rules.bias_period_days,
        fates.market_day as submitted_for,
        fates.price - fates.actual_price as overstatement,
        fates.price != fates.actual_price or fates.fuel != fates.actual_fuel as differs
    from {{ source('run', 'assessed_days') }} as days
    inner join {{ ref('rulebook') }} as rules on days.market_day = rules.market_day
    inner join {{ ref('fuel_submission_fates') }} as fates
        on days.market_day >= fates.market_day and fates.market_day > days.market_day - rules.bias_window_days
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('fates', 'generators') }}
    where fates.actual_price is not null
)

select
    market_day,
    party_id,
    count(*) as inaccurate_submissions,
    min(submitted_for) as first_inaccurate_day,
    max(submitted_for) as last_inaccurate_day,
    {{ quotient_cents('sum(overstatement) / count(*)') }} as mean_overstatement,
    sum(overstatement) > 0
    and max(submitted_for) - min(submitted_for) + 1 >= bias_period_days as is_suspension_candidate
from compared
where differs
group by market_day, party_id, bias_period_days
