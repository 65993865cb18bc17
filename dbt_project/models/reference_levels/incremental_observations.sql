with accepted as (
    select
        hours.rule_set,
        hours.observed_day,
        hours.generator_id,
        hours.market,
        hours.observed_fuel,
        steps.price,
        rules.block_mw,
        hours.is_competitive,
        hours.is_eligible_hour,
        hours.is_weekend,
        hours.is_holiday,
        greatest(steps.from_mw, 0) as from_mw,
        least(steps.to_mw, hours.scheduled_mw) as to_mw,
        steps.to_mw
        = max(steps.to_mw)
            over (partition by hours.rule_set, steps.generator_id, steps.market, steps.hour)
            as is_top_step,
        steps.price < rules.lowest_eligible_bid_usd as is_below_floor,
        excluded.generator_id is not null as is_excluded_by_iso
    from {{ ref('history_hours') }} as hours
    inner join {{ ref('rulebook') }} as rules on hours.rule_set = rules.market_day
    inner join {{ ref('offer_steps') }} as steps
        on {{ same_hour('hours', 'steps') }} and hours.scheduled_mw > greatest(steps.from_mw, 0) and steps.to_mw > 0
    left join
        {{ ref('excluded_bids') }} as excluded
        on {{ same_hour('hours', 'excluded') }} and excluded.component = 'incremental'
    where hours.is_competitive and hours.is_eligible_hour and not hours.is_weekend and not hours.is_holiday
),

-- A step that ends inside a block speaks for that block only if nothing above it was scheduled.
spans as (
    select
        rule_set,
        observed_day,
        generator_id,
        market,
        observed_fuel,
        price,
        cast(floor(from_mw / block_mw) as integer) + 1 as first_band,
        cast(case when is_top_step then ceil(to_mw / block_mw) else floor(to_mw / block_mw) end as integer) as last_band
    from accepted
    where not is_below_floor and not is_excluded_by_iso
),

counted as (
    select
        rule_set,
        observed_day,
        generator_id,
        market,
        observed_fuel,
        price,
        first_band,
        last_band,
        count(*) as hours
    from spans
    group by rule_set, observed_day, generator_id, market, observed_fuel, price, first_band, last_band
),

blocks as (
    select
        rule_set,
        observed_day,
        generator_id,
        market,
        observed_fuel,
        price,
        hours,
        unnest(range(first_band, last_band + 1)) as band
    from counted
)

select
    rule_set,
    generator_id,
    market,
    observed_day,
    observed_fuel,
    cast(band as integer) as band,
    price as value,
    cast(sum(hours) as integer) as observations
from blocks
group by rule_set, generator_id, market, observed_day, observed_fuel, band, price
