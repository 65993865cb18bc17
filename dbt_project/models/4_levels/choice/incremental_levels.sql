-- 23.3.1.4.1: the incremental level of each block, blank where no method has data.
with extents as (
    select
        fuel_case,
        min(band) as lowest_band,
        max(band) as highest_band,
        min(value) as lowest_level
    from {{ ref('bid_based_blocks') }}
    group by fuel_case
),

blocks as (
    select
        cases.fuel_case,
        rules.block_mw,
        cast(unnest(range(1, cast(ceil(requests.top_mw / rules.block_mw) as integer) + 1)) as integer) as band
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('level_requests') }} as requests on {{ same_market_day('cases', 'requests') }}
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
),

sought as (
    select
        blocks.fuel_case,
        blocks.band,
        {{ figure('(blocks.band - 1) * blocks.block_mw') }} as from_mw,
        {{ figure('blocks.band * blocks.block_mw') }} as to_mw,
        case when blocks.band <= extents.highest_band then blocks.band else 0 end as sought_band,
        case when blocks.band < extents.lowest_band then extents.lowest_level end as cap
    from blocks
    left join extents on blocks.fuel_case = extents.fuel_case
),

chosen as (
    select
        sought.fuel_case,
        sought.from_mw,
        sought.to_mw,
        coalesce(bid_based.value, case when fallback.value > sought.cap then sought.cap else fallback.value end)
            as value,
        case when bid_based.value is not null then 'bid_based' else fallback.method end as method,
        case
            when bid_based.band = sought.band then 'enough accepted bids'
            when bid_based.value is not null then 'filled from another block'
            when fallback.value > sought.cap then 'capped at the lowest bid-based level above'
            else fallback.reason
        end as reason
    from sought
    asof left join {{ ref('bid_based_blocks') }} as bid_based
        on sought.fuel_case = bid_based.fuel_case and sought.sought_band >= bid_based.band
    left join {{ ref('fallback_levels') }} as fallback
        on sought.fuel_case = fallback.fuel_case and fallback.component = 'incremental'
),

floored as (
    select
        chosen.fuel_case,
        chosen.from_mw,
        chosen.to_mw,
        chosen.method,
        chosen.reason,
        case when floors.fuel_case is null then chosen.value else {{ higher('chosen.value', 'floors.value') }} end
            as value,
        greatest(chosen.value, floors.value) as lowest_value,
        floors.value > chosen.value as is_new_capacity,
        floors.fuel_case is not null and floors.value is null as lacks_peak_prices
    from chosen
    left join {{ ref('new_capacity_floors') }} as floors
        on chosen.fuel_case = floors.fuel_case and chosen.to_mw > floors.above_mw
),

lifted as (
    select
        fuel_case,
        from_mw,
        to_mw,
        method,
        reason,
        is_new_capacity,
        lacks_peak_prices,
        lowest_value,
        value as own_value,
        max(value) over (partition by fuel_case order by from_mw) as highest_so_far
    from floored
)

select
    fuel_case,
    from_mw,
    to_mw,
    case when own_value is not null then highest_so_far end as value,
    case when own_value is null then lowest_value end as lowest_value,
    case when is_new_capacity then 'new_capacity' else method end as method,
    case
        when lacks_peak_prices then 'no peak LBMPs for the New Capacity'
        when own_value is null then 'no reference level'
        when highest_so_far > own_value then 'lifted to a lower block''s level'
        when is_new_capacity then 'peak LBMPs before it began are higher'
        else reason
    end as reason
from lifted
