-- 23.4.4.3.2: the day's premiums, shared by the energy that each Market Party scheduled day-ahead.
with premiums as (
    select
        market_day,
        cast(100 * {{ whole_sum('premium_payment') }} as hugeint) as premium_cents
    from {{ ref('load_bid_charges') }}
    group by market_day
    having sum(premium_payment) > 0 or count(premium_payment) < count(*)
),

buyers as (
    select
        market_day,
        party_id,
        sum(day_ahead_mw) as day_ahead_mwh,
        cast(1000000 * sum(day_ahead_mw) as hugeint) as day_ahead_wh
    from {{ source('inputs', 'lse_loads') }}
    group by market_day, party_id
    having sum(day_ahead_mw) > 0
),

shares as (
    select
        buyers.market_day,
        buyers.party_id,
        buyers.day_ahead_mwh,
        premiums.premium_cents,
        (premiums.premium_cents * buyers.day_ahead_wh)
        // sum(buyers.day_ahead_wh) over (partition by buyers.market_day) as whole_cents,
        (premiums.premium_cents * buyers.day_ahead_wh)
        % sum(buyers.day_ahead_wh) over (partition by buyers.market_day) as remainder
    from buyers
    inner join premiums on buyers.market_day = premiums.market_day
),

ranked as (
    select
        market_day,
        party_id,
        day_ahead_mwh,
        whole_cents,
        row_number() over (partition by market_day order by remainder desc, party_id asc)
        <= premium_cents - sum(whole_cents) over (partition by market_day) as gets_odd_cent
    from shares
)

select
    market_day,
    party_id,
    {{ figure('day_ahead_mwh') }} as day_ahead_mwh,
    cast(cast(whole_cents + case when gets_odd_cent then 1 else 0 end as decimal(18, 0)) * 0.01 as decimal(18, 2))
        as rebate
from ranked
