-- 23.3.2.2.4: whether a Constrained Area's pass of the market model is forgone because no threshold could be met.
-- In an hour cleared by itself, a bid lowered to some price cannot take an LBMP below that price.
with lowered as (
    select
        studied.market_day,
        studied.market,
        studied.group_id,
        min(defaults.default_bid) filter (where defaults.default_bid < defaults.bid) as lowest_default_bid,
        bool_and(
            studied.component = 'incremental' and not hours.mitigated
            and hours.lbmp is not null and defaults.default_bid is not null
        ) as is_bounded
    from {{ ref('studied_components') }} as studied
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('studied', 'hours') }}
    inner join {{ ref('default_bids') }} as defaults
        on {{ same_component('studied', 'defaults') }} and studied.basis = defaults.basis
    where studied.study = 'conduct' and studied.group_id = hours.constrained_area
    group by studied.market_day, studied.market, studied.group_id
),

peaks as (
    select
        market_day,
        market,
        max(lbmp) as highest_lbmp
    from {{ ref('posted_prices') }}
    group by market_day, market
),

ancillary_markets as (
    select distinct
        market_day,
        market
    from {{ source('inputs', 'ancillary_bids') }}
),

linked_markets as (
    select distinct
        market_day,
        market
    from {{ ref('model_offers') }}
    where
        start_up_cost > 0
        or greatest(min_run_hours, min_down_hours) > 1
        or coalesce(max_stops, ramp_mw_per_min, round_trip_efficiency) is not null
),

bounds as (
    select
        lowered.market_day,
        lowered.market,
        lowered.group_id,
        -- The bound fails in integer mode: a lowered bid can commit a minimum that displaces cheaper steps.
        lowered.is_bounded and rules.model_forgoes_passes = 'yes' and rules.model_mode = 'relaxed' as may_forgo,
        peaks.highest_lbmp - lowered.lowest_default_bid as largest_impact,
        case
            -- Any fall in the LBMP can move a reserve price, whose threshold may be very small.
            when ancillary_markets.market is not null then 0
            -- Where hours are linked, a step dispatched in one hour can move another's price any distance.
            when linked_markets.market is not null then 0
            when limits.lacks is not null then 0
            else least(
                    {{ share_of('lowered.lowest_default_bid', 'rules.price_impact_ratio') }},
                    rules.price_impact_usd,
                    limits.threshold
                )
        end as lowest_threshold
    from lowered
    inner join {{ ref('rulebook') }} as rules on lowered.market_day = rules.market_day
    left join peaks on {{ same('lowered', 'peaks', ['market_day', 'market']) }}
    left join ancillary_markets on {{ same('lowered', 'ancillary_markets', ['market_day', 'market']) }}
    left join linked_markets on {{ same('lowered', 'linked_markets', ['market_day', 'market']) }}
    left join {{ ref('area_limits') }} as limits
        on {{ same('lowered', 'limits', ['market_day', 'market']) }}
            and lowered.group_id = limits.area
            and not limits.is_corrected
)

select
    market_day,
    market,
    group_id,
    {{ figure('largest_impact') }} as largest_impact,
    {{ figure('lowest_threshold') }} as lowest_threshold,
    (may_forgo and largest_impact <= lowest_threshold) is true as is_forgone
from bounds
