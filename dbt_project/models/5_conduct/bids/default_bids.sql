-- 23.4.2.2.1.1: what each piece of a component would be under a default bid, for the days on which that component
-- failed.
with failing_days as (
    select
        market_day,
        generator_id,
        market,
        component
    from {{ ref('failed_components') }}
    union
    select
        market_day,
        generator_id,
        market,
        component
    from {{ ref('departing_components') }}
),

storage_floors as (
    select
        steps.generator_id,
        steps.market,
        steps.hour,
        -- Rounded up, since a cent less would not cover the losses.
        {{ cents('ceil(' ~ figure('100 * max(steps.price) / generators.round_trip_efficiency') ~ ') * 0.01') }}
            as lowest_injection_bid
    from {{ ref('offer_steps') }} as steps
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('steps', 'generators') }}
    where steps.from_mw < 0 and generators.round_trip_efficiency > 0
    group by steps.generator_id, steps.market, steps.hour, generators.round_trip_efficiency
)

select
    flags.market_day,
    flags.generator_id,
    flags.market,
    flags.hour,
    flags.basis,
    flags.component,
    flags.from_mw,
    flags.to_mw,
    flags.bid,
    flags.reference,
    flags.failed,
    flags.is_inferred,
    cast(case
        when flags.to_mw <= 0 then flags.bid
        when flags.reference is null then null
        when components.is_maximum then greatest(flags.bid, flags.reference)
        else least(flags.bid, greatest(flags.reference, storage_floors.lowest_injection_bid))
    end as decimal(18, 6)) as default_bid
from {{ ref('conduct_flags') }} as flags
inner join failing_days on {{ same_market_day('flags', 'failing_days') }} and flags.component = failing_days.component
inner join {{ ref('bid_components') }} as components on flags.component = components.component
left join storage_floors on {{ same_hour('flags', 'storage_floors') }} and flags.component = 'incremental'
where flags.bid is not null
