-- 23.3.1.4.1.1: accepted incremental bids, counted by day and by the blocks that they speak for.
{% set observed = ['rule_set', 'observed_day', 'generator_id', 'market', 'fuel_use'] %}

with curves as (
    select
        hours.rule_set,
        hours.observed_day,
        hours.generator_id,
        hours.market,
        hours.fuel_use,
        hours.self_scheduled_mw,
        {{ curve_of('bids') }}
        bids.min_gen_mw,
        bids.upper_limit_mw,
        least(hours.scheduled_mw, bids.upper_limit_mw, {{ last_point('bids') }}) as top_mw,
        excluded.excluded_at,
        excluded.corrected_excluded_at
    from {{ ref('history_hours') }} as hours
    inner join {{ source('inputs', 'bids') }} as bids on {{ same_hour('hours', 'bids') }}
    left join {{ ref('excluded_bids') }} as excluded
        on {{ same_hour('hours', 'excluded') }} and excluded.component = 'incremental'
    where
        hours.scheduled_mw > hours.self_scheduled_mw
        and hours.is_competitive and hours.is_eligible_hour and not hours.is_weekend and not hours.is_holiday
),

steps as (
    {{ steps_of('curves', observed + ['self_scheduled_mw', 'top_mw', 'excluded_at', 'corrected_excluded_at']) }}
),

accepted as (
    select
        steps.rule_set,
        steps.observed_day,
        steps.generator_id,
        steps.market,
        steps.fuel_use,
        steps.price,
        steps.excluded_at,
        steps.corrected_excluded_at,
        rules.block_mw,
        greatest(steps.from_mw, steps.self_scheduled_mw) as from_mw,
        least(steps.to_mw, steps.top_mw) as to_mw,
        steps.to_mw >= steps.top_mw as is_top_step,
        steps.price < rules.lowest_eligible_bid_usd as is_below_floor
    from steps
    inner join {{ ref('rulebook') }} as rules on steps.rule_set = rules.market_day
    where least(steps.to_mw, steps.top_mw) > greatest(steps.from_mw, steps.self_scheduled_mw)
),

-- A step that ends inside a block speaks for that block only if nothing above it was scheduled.
spans as (
    select
        rule_set,
        observed_day,
        generator_id,
        market,
        fuel_use,
        price,
        excluded_at,
        corrected_excluded_at,
        cast(floor(from_mw / block_mw) as integer) + 1 as first_band,
        cast(case when is_top_step then ceil(to_mw / block_mw) else floor(to_mw / block_mw) end as integer) as last_band
    from accepted
    where not is_below_floor
)

select
    rule_set,
    generator_id,
    market,
    observed_day,
    fuel_use,
    first_band,
    last_band,
    excluded_at,
    corrected_excluded_at,
    price as value,
    cast(count(*) as integer) as observations
from spans
where first_band <= last_band
group by
    rule_set, generator_id, market, observed_day, fuel_use, first_band, last_band, price,
    excluded_at, corrected_excluded_at
