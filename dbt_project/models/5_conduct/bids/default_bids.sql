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
    {{ default_bid('flags', 'flags.reference', 'components', 'floors') }} as default_bid
from {{ ref('conduct_flags') }} as flags
inner join failing_days on {{ same_market_day('flags', 'failing_days') }} and flags.component = failing_days.component
inner join {{ ref('bid_components') }} as components on flags.component = components.component
left join {{ ref('storage_floors') }} as floors
    on {{ same_hour('flags', 'floors') }} and flags.component = 'incremental'
where flags.bid is not null
