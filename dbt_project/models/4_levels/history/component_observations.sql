-- 23.3.1.4.1.1: accepted bids for every component but the curve, counted by day.
{% set observed = ['rule_set', 'observed_day', 'generator_id', 'market', 'fuel_use'] %}

with eligible as (
    select
        rule_set,
        observed_day,
        generator_id,
        market,
        fuel_use,
        hour,
        scheduled_mw,
        is_self_committed,
        completes_min_run
    from {{ ref('history_hours') }}
    where is_competitive and is_eligible_hour and not is_weekend and not is_holiday
),

terms as (
    select
        eligible.rule_set,
        eligible.observed_day,
        eligible.generator_id,
        eligible.market,
        eligible.fuel_use,
        eligible.hour,
        eligible.is_self_committed,
        eligible.completes_min_run,
        {% for parameter in bid_parameters() %}
            offers.{{ parameter }},
        {% endfor %}
        offers.min_gen_cost
    from eligible
    inner join {{ ref('offers') }} as offers on {{ same_hour('eligible', 'offers') }}
    where eligible.scheduled_mw > 0
),

accepted as (
    {{ components_of('terms', observed + ['hour', 'is_self_committed', 'completes_min_run']) }}
    union all
    select
        eligible.rule_set,
        eligible.observed_day,
        eligible.generator_id,
        eligible.market,
        eligible.fuel_use,
        eligible.hour,
        eligible.is_self_committed,
        eligible.completes_min_run,
        offers.product as component,
        offers.price as value
    from eligible
    inner join {{ ref('ancillary_offers') }} as offers on {{ same_hour('eligible', 'offers') }} and offers.is_accepted
),

late_starts as (
    select distinct
        generator_id,
        market,
        hour
    from {{ ref('next_day_hours') }}
    where started and may_bid_their_cost
),

candidates as (
    select
        accepted.rule_set,
        accepted.observed_day,
        accepted.generator_id,
        accepted.market,
        accepted.fuel_use,
        accepted.hour,
        accepted.component,
        accepted.value,
        0 as band,
        true as is_competitive,
        accepted.component = 'min_gen' and accepted.is_self_committed as is_self_committed,
        accepted.component = 'min_gen'
        and {{ figure('accepted.value') }} < rules.lowest_eligible_bid_usd as is_below_floor,
        accepted.component = 'min_gen' and accepted.completes_min_run as completes_min_run,
        false as has_next_day_costs
    from accepted
    inner join {{ ref('rulebook') }} as rules on accepted.rule_set = rules.market_day
    where accepted.value is not null
    union all
    select
        hours.rule_set,
        hours.observed_day,
        hours.generator_id,
        hours.market,
        hours.fuel_use,
        hours.hour,
        'start_up' as component,
        starts.start_up_cost as value,
        unnest(case when starts.down_band = 0 then [0, 1, 2, 3] else [0, starts.down_band] end) as band,
        hours.is_competitive,
        hours.is_self_committed,
        false as is_below_floor,
        false as completes_min_run,
        -- A standing curve is the same at every hour, so it holds none.
        late_starts.hour is not null and not starts.is_from_curve as has_next_day_costs
    from {{ ref('history_hours') }} as hours
    inner join {{ ref('start_up_bids') }} as starts on {{ same_hour('hours', 'starts') }}
    left join late_starts on {{ same_hour('hours', 'late_starts') }}
    where starts.started = true
),

screened as (
    select
        candidates.rule_set,
        candidates.generator_id,
        candidates.market,
        candidates.observed_day,
        candidates.fuel_use,
        candidates.component,
        candidates.band,
        candidates.value,
        excluded.excluded_at,
        excluded.corrected_excluded_at
    from candidates
    left join {{ ref('excluded_bids') }} as excluded on {{ same_component('candidates', 'excluded') }}
    where
        candidates.is_competitive and not candidates.is_self_committed and not candidates.is_below_floor
        and not candidates.completes_min_run and not candidates.has_next_day_costs
)

select
    rule_set,
    generator_id,
    market,
    observed_day,
    fuel_use,
    component,
    band,
    value,
    excluded_at,
    corrected_excluded_at,
    cast(count(*) as integer) as observations
from screened
group by
    rule_set, generator_id, market, observed_day, fuel_use, component, band, value,
    excluded_at, corrected_excluded_at
