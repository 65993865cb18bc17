with candidates as (
    select
        hours.rule_set,
        hours.observed_day,
        hours.generator_id,
        hours.market,
        hours.observed_fuel,
        bids.component,
        bids.band,
        bids.value,
        hours.is_competitive,
        bids.has_next_day_costs,
        bids.component = 'start_up'
        or (hours.is_eligible_hour and not hours.is_weekend and not hours.is_holiday) as is_eligible_time,
        bids.component = 'min_gen' and {{ figure('bids.value') }} < rules.lowest_eligible_bid_usd as is_below_floor,
        bids.component = 'min_gen' and hours.completes_min_run as completes_min_run,
        excluded.generator_id is not null as is_excluded_by_iso
    from {{ ref('history_hours') }} as hours
    inner join {{ ref('rulebook') }} as rules on hours.rule_set = rules.market_day
    inner join
        {{ ref('bid_values') }} as bids
        on {{ same_hour('hours', 'bids') }} and bids.is_accepted and bids.value is not null
    left join
        {{ ref('excluded_bids') }} as excluded
        on {{ same_hour('bids', 'excluded') }} and bids.component = excluded.component
),

banded as (
    select
        rule_set,
        observed_day,
        generator_id,
        market,
        observed_fuel,
        component,
        value,
        unnest(case when component != 'start_up' then [0] when band = 0 then [0, 1, 2, 3] else [0, band] end) as band
    from candidates
    where
        is_competitive and is_eligible_time and not is_below_floor and not completes_min_run
        and not has_next_day_costs and not is_excluded_by_iso
)

select
    rule_set,
    generator_id,
    market,
    observed_day,
    observed_fuel,
    component,
    band,
    value,
    cast(count(*) as integer) as observations
from banded
group by rule_set, generator_id, market, observed_day, observed_fuel, component, band, value
