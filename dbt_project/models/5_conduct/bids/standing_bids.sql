-- The failing bids that a generator makes all the time.
with days_bid as (
    select
        requests.market_day,
        requests.generator_id,
        requests.market,
        count(*) as days
    from {{ ref('level_requests') }} as requests
    inner join {{ ref('rulebook') }} as rules on requests.market_day = rules.market_day
    inner join {{ ref('participations') }} as past
        on {{ same_series('requests', 'past') }} and past.has_bid
        and past.market_day between requests.market_day - rules.history_days and requests.market_day - 1
    group by requests.market_day, requests.generator_id, requests.market
),

bars as (
    select
        failing.market_day,
        failing.generator_id,
        failing.market,
        failing.component,
        failing.from_mw,
        failing.top_mw,
        failing.bid,
        failing.market_day - rules.history_days as first_day,
        components.is_maximum,
        abs(failing.bid) * rules.standing_price_tolerance as tolerance,
        rules.standing_price_tolerance as share_tolerance,
        days_bid.days * rules.standing_day_share as days_needed
    from {{ ref('failing_prices') }} as failing
    inner join {{ ref('rulebook') }} as rules on failing.market_day = rules.market_day
    inner join {{ ref('bid_components') }} as components on failing.component = components.component
    inner join days_bid on {{ same_market_day('failing', 'days_bid') }}
)

select
    bars.market_day,
    bars.generator_id,
    bars.market,
    bars.component,
    bars.from_mw,
    bars.bid
from bars
inner join {{ ref('past_bids') }} as past
    on {{ same('bars', 'past', ['generator_id', 'market', 'component']) }}
    and past.market_day between bars.first_day and bars.market_day - 1
where
    (
        bars.from_mw is null or bars.from_mw >= past.from_mw
        -- A curve stretches with the day's capability, and its dear top step moves with it.
        or bars.from_mw / bars.top_mw >= past.from_mw / past.top_mw - bars.share_tolerance
    )
    and case
        when bars.is_maximum then past.bid <= bars.bid + bars.tolerance
        else past.bid >= bars.bid - bars.tolerance
    end
group by bars.market_day, bars.generator_id, bars.market, bars.component, bars.from_mw, bars.bid, bars.days_needed
having count(distinct past.market_day) >= bars.days_needed
