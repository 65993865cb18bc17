-- 23.3.1.2: the components that failed conduct in an hour.
with failures as (
    select
        market_day,
        generator_id,
        market,
        hour,
        basis,
        component,
        needs_impact_test,
        fails_reliability
    from {{ ref('conduct_flags') }}
    where failed and component != 'time_total'
    union all
    select
        times.market_day,
        times.generator_id,
        times.market,
        times.hour,
        times.basis,
        times.component,
        total.needs_impact_test,
        total.fails_reliability
    from {{ ref('conduct_flags') }} as total
    inner join {{ ref('conduct_flags') }} as times on {{ same_hour('total', 'times') }} and total.basis = times.basis
    inner join {{ ref('bid_components') }} as components on times.component = components.component
    left join {{ ref('justified_bids') }} as justified on {{ same_component('times', 'justified') }}
    where
        total.failed and total.component = 'time_total'
        and components.class = 'time' and times.bid > times.reference and justified.hour is null
)

select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    component,
    bool_or(needs_impact_test) as needs_impact_test,
    bool_or(fails_reliability) as fails_reliability
from failures
group by market_day, generator_id, market, hour, basis, component
