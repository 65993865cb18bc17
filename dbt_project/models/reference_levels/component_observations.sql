{% set observed = ['rule_set', 'observed_day', 'generator_id', 'market', 'observed_fuel'] %}

with eligible as (
    select
        {% for column in observed %}
            {{ column }},
        {% endfor %}
        hour,
        scheduled_mw,
        completes_min_run
    from {{ ref('history_hours') }}
    where is_competitive and is_eligible_hour and not is_weekend and not is_holiday
),

terms as (
    select
        {% for column in observed %}
            eligible.{{ column }},
        {% endfor %}
        eligible.hour,
        eligible.completes_min_run,
        {% for parameter in bid_parameters() %}
            bids.{{ parameter }},
        {% endfor %}
        bids.min_gen_cost
    from eligible
    inner join {{ ref('bid_terms') }} as bids on {{ same_hour('eligible', 'bids') }}
    where eligible.scheduled_mw > 0
),

accepted as (
    {{ components_of('terms', observed + ['hour', 'completes_min_run']) }}
    union all
    select
        {% for column in observed %}
            eligible.{{ column }},
        {% endfor %}
        eligible.hour,
        eligible.completes_min_run,
        offers.product as component,
        offers.price as value
    from eligible
    inner join {{ ref('ancillary_offers') }} as offers on {{ same_hour('eligible', 'offers') }} and offers.is_accepted
),

candidates as (
    select
        {% for column in observed %}
            accepted.{{ column }},
        {% endfor %}
        accepted.hour,
        accepted.component,
        0 as band,
        accepted.value,
        true as is_competitive,
        accepted.component = 'min_gen'
        and {{ figure('accepted.value') }} < rules.lowest_eligible_bid_usd as is_below_floor,
        accepted.component = 'min_gen' and accepted.completes_min_run as completes_min_run,
        false as has_next_day_costs
    from accepted
    inner join {{ ref('rulebook') }} as rules on accepted.rule_set = rules.market_day
    where accepted.value is not null
    union all
    select
        {% for column in observed %}
            hours.{{ column }},
        {% endfor %}
        hours.hour,
        'start_up' as component,
        unnest(case when starts.down_band = 0 then [0, 1, 2, 3] else [0, starts.down_band] end) as band,
        starts.start_up_cost as value,
        hours.is_competitive,
        false as is_below_floor,
        false as completes_min_run,
        starts.next_day_hours > 0 as has_next_day_costs
    from {{ ref('history_hours') }} as hours
    inner join {{ ref('start_up_bids') }} as starts on {{ same_hour('hours', 'starts') }}
    where hours.started = true
),

screened as (
    select
        {% for column in observed %}
            candidates.{{ column }},
        {% endfor %}
        candidates.component,
        candidates.band,
        candidates.value,
        candidates.is_competitive,
        candidates.is_below_floor,
        candidates.completes_min_run,
        candidates.has_next_day_costs,
        excluded.generator_id is not null as is_excluded_by_iso
    from candidates
    left join {{ ref('excluded_bids') }} as excluded on {{ same_component('candidates', 'excluded') }}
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
from screened
where
    is_competitive and not is_below_floor and not completes_min_run and not has_next_day_costs
    and not is_excluded_by_iso
group by rule_set, generator_id, market, observed_day, observed_fuel, component, band, value
