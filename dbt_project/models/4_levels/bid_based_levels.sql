-- 23.3.1.4.1.1: the lower of the mean and the median of accepted bids, for each component and block that has enough of
-- them.
with levels as (
    select
        fuel_case,
        'incremental' as component,
        band,
        observations,
        value
    from {{ ref('bid_based_blocks') }}
    union all
    select
        fuel_case,
        component,
        band,
        observations,
        value
    from {{ ref('bid_based_components') }}
)

select
    periods.market_day,
    periods.generator_id,
    periods.market,
    periods.basis,
    levels.component,
    min(periods.from_hour) as first_hour,
    case when levels.component = 'incremental' then {{ figure('(levels.band - 1) * rules.block_mw') }} end as from_mw,
    case when levels.component = 'incremental' then {{ figure('levels.band * rules.block_mw') }} end as to_mw,
    case when levels.component = 'start_up' then list_extract(['any', 'hot', 'warm', 'cold'], levels.band + 1) end
        as down_time,
    levels.value,
    levels.observations
from {{ ref('basis_periods') }} as periods
inner join levels on periods.fuel_case = levels.fuel_case
inner join {{ ref('rulebook') }} as rules on periods.market_day = rules.market_day
where periods.basis in ('as_run', 'corrected')
group by
    periods.market_day, periods.generator_id, periods.market, periods.basis, rules.block_mw,
    levels.component, levels.band, levels.value, levels.observations
