-- 23.4.2.2.1.1: a storage unit's default bid to inject covers its dearest bid to withdraw, and its losses.
select
    steps.market_day,
    steps.generator_id,
    steps.market,
    steps.hour,
    -- Rounded up, since a cent less would not cover the losses.
    {{ cents('ceil(' ~ figure('100 * max(steps.price) / generators.round_trip_efficiency') ~ ') * 0.01') }}
        as lowest_injection_bid
from {{ ref('offer_steps') }} as steps
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('steps', 'generators') }}
where steps.from_mw < 0 and generators.round_trip_efficiency > 0
group by steps.market_day, steps.generator_id, steps.market, steps.hour, generators.round_trip_efficiency
