-- 23.4.4.2.3: for each hour under the load bid measure, the real-time purchases above the Allowance Level and the
-- premium on them.
with measures as (
    select
        lse.market_day,
        lse.party_id,
        lse.zone,
        lse.hour,
        lse.day_ahead_mw,
        lse.actual_mw,
        determinations.action,
        determinations.value as allowance_share,
        determinations.premium
    from {{ source('inputs', 'lse_loads') }} as lse
    inner join {{ source('run', 'assessed_days') }} as days on lse.market_day = days.market_day
    inner join {{ ref('determinations_in_force') }} as determinations
        on lse.party_id = determinations.party_id and {{ covers('determinations.location', 'lse.zone') }}
        and {{ in_force_on('determinations', 'lse.market_day') }}
    where
        determinations.action = 'rescind_load_bid_measure'
        or (determinations.action = 'impose_load_bid_measure' and lse.market_day >= determinations.decided_on)
    qualify row_number() over (
        partition by lse.party_id, lse.zone, lse.hour
        order by determinations.decided_on desc, determinations.load_order desc
    ) = 1
),

excesses as (
    select
        measures.market_day,
        measures.party_id,
        measures.zone,
        measures.hour,
        measures.premium,
        {{ figure('measures.actual_mw - measures.day_ahead_mw') }} as real_time_mw,
        {{ figure('measures.actual_mw * measures.allowance_share') }} as allowance_mw,
        count(waivers.action) > 0 as is_waived
    from measures
    left join {{ ref('determinations_in_force') }} as waivers
        on waivers.action = 'waive_load_bid_hour' and {{ in_force_on('waivers', 'measures.market_day') }}
        and {{ covers('waivers.hour', 'measures.hour') }} and {{ covers('waivers.party_id', 'measures.party_id') }}
        and {{ covers('waivers.location', 'measures.zone') }}
    where measures.action = 'impose_load_bid_measure'
    group by
        measures.market_day, measures.party_id, measures.zone, measures.hour, measures.premium,
        measures.actual_mw, measures.day_ahead_mw, measures.allowance_share
)

select
    excesses.market_day,
    excesses.party_id,
    excesses.zone,
    excesses.hour,
    excesses.real_time_mw,
    excesses.allowance_mw,
    {{ figure('greatest(excesses.real_time_mw - excesses.allowance_mw, 0)') }} as penalty_level_mw,
    prices.lbmp,
    excesses.is_waived,
    case
        when excesses.is_waived or excesses.real_time_mw <= excesses.allowance_mw or prices.lbmp < 0 then 0
        else {{ cents(wide('excesses.real_time_mw - excesses.allowance_mw') ~ ' * prices.lbmp * excesses.premium') }}
    end as premium_payment
from excesses
left join {{ ref('posted_prices') }} as prices
    on excesses.zone = prices.location and excesses.hour = prices.hour and prices.market = 'RT'
