-- 23.4.3.3.4: what Virtual Load gained in the hours in which an increased real-time bid failed its test.
with failed_hours as (
    select distinct
        generators.party_id,
        failures.hour
    from {{ ref('determined_hours') }} as failures
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('failures', 'generators') }}
    inner join {{ ref('determinations_in_force') }} as revocations
        on coalesce(revocations.generator_id = generators.generator_id, revocations.party_id = generators.party_id)
        and (revocations.to_day is null or failures.market_day <= revocations.to_day)
    where
        failures.action = 'fail_increasing_bid_test' and revocations.action = 'revoke_increasing_bids'
        and not generators.is_inferred
)

select
    virtuals.market_day,
    virtuals.party_id,
    virtuals.zone,
    virtuals.hour,
    virtuals.virtual_load_mw,
    day_ahead.lbmp as day_ahead_lbmp,
    real_time.lbmp as real_time_lbmp,
    {{ unrounded(wide('virtuals.virtual_load_mw') ~ ' * ' ~ figure(higher('real_time.lbmp - day_ahead.lbmp', 0))) }}
        as gain
from {{ source('inputs', 'virtual_bids') }} as virtuals
inner join failed_hours on {{ same('virtuals', 'failed_hours', ['party_id', 'hour']) }}
left join {{ ref('posted_prices') }} as day_ahead
    on virtuals.zone = day_ahead.location and virtuals.hour = day_ahead.hour and day_ahead.market = 'DA'
left join {{ ref('posted_prices') }} as real_time
    on virtuals.zone = real_time.location and virtuals.hour = real_time.hour and real_time.market = 'RT'
where virtuals.virtual_load_mw != 0
