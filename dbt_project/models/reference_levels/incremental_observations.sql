with curves as (
    select
        hours.rule_set,
        hours.observed_day,
        hours.generator_id,
        hours.market,
        hours.observed_fuel,
        {% for step in range(1, 12) %}
            bids.mw_{{ step }},
            bids.price_{{ step }},
        {% endfor %}
        bids.min_gen_mw,
        bids.upper_limit_mw,
        least(
            hours.scheduled_mw,
            bids.upper_limit_mw,
            greatest(
                {% for step in range(1, 12) %}
                    bids.mw_{{ step }}{{ ',' if not loop.last }}
                {% endfor %}
            )
        ) as top_mw,
        excluded.generator_id is not null as is_excluded_by_iso
    from {{ ref('history_hours') }} as hours
    inner join {{ source('inputs', 'bids') }} as bids on {{ same_hour('hours', 'bids') }}
    left join
        {{ ref('excluded_bids') }} as excluded
        on {{ same_hour('hours', 'excluded') }} and excluded.component = 'incremental'
    where
        hours.scheduled_mw > 0
        and hours.is_competitive and hours.is_eligible_hour and not hours.is_weekend and not hours.is_holiday
),

steps as (
    {{ steps_of(
        'curves', ['rule_set', 'observed_day', 'generator_id', 'market', 'observed_fuel', 'top_mw', 'is_excluded_by_iso']
    ) }}
),

accepted as (
    select
        steps.rule_set,
        steps.observed_day,
        steps.generator_id,
        steps.market,
        steps.observed_fuel,
        steps.price,
        rules.block_mw,
        steps.is_excluded_by_iso,
        greatest(steps.from_mw, 0) as from_mw,
        least(steps.to_mw, steps.top_mw) as to_mw,
        steps.to_mw >= steps.top_mw as is_top_step,
        steps.price < rules.lowest_eligible_bid_usd as is_below_floor
    from steps
    inner join {{ ref('rulebook') }} as rules on steps.rule_set = rules.market_day
    where least(steps.to_mw, steps.top_mw) > greatest(steps.from_mw, 0)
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
)

select
    rule_set,
    generator_id,
    market,
    observed_day,
    observed_fuel,
    first_band,
    last_band,
    price as value,
    cast(count(*) as integer) as observations
from spans
where first_band <= last_band
group by rule_set, generator_id, market, observed_day, observed_fuel, first_band, last_band, price
