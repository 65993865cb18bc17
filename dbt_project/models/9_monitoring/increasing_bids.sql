-- 23.4.3.3.4: candidates for the test of Section 23.4.7, which is not in our text: hours in which a generator bid
-- higher in real time on MW scheduled day-ahead, while its Market Party held Virtual Load.
with virtuals as (
    select
        party_id,
        hour,
        sum(virtual_load_mw) as virtual_load_mw
    from {{ source('inputs', 'virtual_bids') }}
    where virtual_load_mw > 0
    group by party_id, hour
)

select
    hours.market_day,
    hours.generator_id,
    hours.hour,
    hours.party_id,
    {{ figure('virtuals.virtual_load_mw') }} as virtual_load_mw,
    {{ figure('max(real_time.price - day_ahead.price)') }} as largest_increase
from {{ ref('generator_hours') }} as hours
inner join virtuals on {{ same('hours', 'virtuals', ['party_id', 'hour']) }}
inner join {{ ref('offer_steps') }} as day_ahead on {{ same_hour('hours', 'day_ahead') }}
inner join {{ ref('offer_steps') }} as real_time
    on
        {{ same('hours', 'real_time', ['generator_id', 'hour']) }} and real_time.market = 'RT'
        and greatest(day_ahead.from_mw, real_time.from_mw) < least(day_ahead.to_mw, real_time.to_mw, hours.scheduled_mw)
where hours.market = 'DA' and real_time.price > day_ahead.price
group by hours.market_day, hours.generator_id, hours.hour, hours.party_id, virtuals.virtual_load_mw
