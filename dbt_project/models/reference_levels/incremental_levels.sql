with extents as (
    select
        fuel_case,
        min(band) as lowest_band,
        max(band) as highest_band
    from {{ ref('bid_based_blocks') }}
    group by fuel_case
),

blocks as (
    select
        cases.fuel_case,
        cases.market_day,
        cases.generator_id,
        rules.block_mw,
        cast(unnest(range(1, cast(ceil(requests.top_mw / rules.block_mw) as integer) + 1)) as integer) as band
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('level_requests') }} as requests on {{ same_market_day('cases', 'requests') }}
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
),

sought as (
    select
        blocks.fuel_case,
        blocks.market_day,
        blocks.generator_id,
        blocks.band,
        {{ figure('(blocks.band - 1) * blocks.block_mw') }} as from_mw,
        {{ figure('blocks.band * blocks.block_mw') }} as to_mw,
        case when blocks.band <= extents.highest_band then greatest(blocks.band, extents.lowest_band) else 0 end
            as sought_band
    from blocks
    left join extents on blocks.fuel_case = extents.fuel_case
),

chosen as (
    select
        sought.fuel_case,
        sought.market_day,
        sought.generator_id,
        sought.from_mw,
        sought.to_mw,
        coalesce(bid_based.value, fallback.value) as value,
        case when bid_based.value is not null then 'bid_based' else fallback.method end as method,
        case
            when bid_based.band = sought.band then 'enough accepted bids'
            when bid_based.value is not null then 'filled from another block'
            else fallback.reason
        end as reason
    from sought
    asof left join {{ ref('bid_based_blocks') }} as bid_based
        on sought.fuel_case = bid_based.fuel_case and sought.sought_band >= bid_based.band
    left join
        {{ ref('fallback_levels') }} as fallback
        on sought.fuel_case = fallback.fuel_case and fallback.component = 'incremental'
),

floored as (
    select
        chosen.fuel_case,
        chosen.from_mw,
        chosen.to_mw,
        chosen.method,
        chosen.reason,
        greatest(chosen.value, floors.value) as value,
        coalesce(floors.value > chosen.value, floors.value is not null) as is_new_capacity
    from chosen
    left join
        {{ ref('new_capacity_floors') }} as floors
        on {{ same_generator_day('chosen', 'floors') }} and chosen.to_mw > floors.above_mw
    where chosen.value is not null or (floors.value is not null and floors.above_mw = 0)
),

lifted as (
    select
        fuel_case,
        from_mw,
        to_mw,
        method,
        reason,
        is_new_capacity,
        value as own_value,
        max(value) over (partition by fuel_case order by from_mw) as value
    from floored
)

select
    fuel_case,
    from_mw,
    to_mw,
    value,
    case when is_new_capacity then 'new_capacity' else method end as method,
    case
        when value > own_value then 'lifted to a lower block''s level'
        when is_new_capacity then 'peak LBMPs before it began are higher'
        else reason
    end as reason
from lifted
