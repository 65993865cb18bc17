-- 23.3.1.4: the level against which each component of a bid is tested.
with histories as (
    select
        requests.market_day,
        requests.generator_id,
        requests.market,
        cast(count(*) as integer) as history_days
    from {{ ref('level_requests') }} as requests
    inner join {{ ref('rulebook') }} as rules on requests.market_day = rules.market_day
    inner join {{ ref('participations') }} as past
        on {{ same_series('requests', 'past') }}
        and past.market_day between requests.market_day - rules.history_days and requests.market_day - 1
    group by requests.market_day, requests.generator_id, requests.market
),

inferred as (
    select distinct
        cases.market_day,
        cases.generator_id,
        cases.market
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('fuel_factors') }} as factors on cases.fuel_case = factors.fuel_case
    where factors.is_inferred
),

carried as (
    select distinct
        generator_id,
        market,
        hour
    from {{ ref('fuel_bases') }}
    where is_index_carried and basis = 'as_run'
)

select
    levels.market_day,
    levels.generator_id,
    levels.market,
    levels.basis,
    levels.component,
    levels.from_hour,
    levels.to_hour,
    levels.from_mw,
    levels.to_mw,
    levels.value,
    levels.method,
    levels.reason,
    {{ absent_means('histories.history_days', 0) }} as history_days,
    levels.method in ('bid_based', 'lbmp_based') and inferred.generator_id is not null as is_inferred,
    components.is_fuel_adjusted and (carried.hour < levels.to_hour) is true as is_index_carried
from {{ ref('merged_levels') }} as levels
inner join {{ ref('bid_components') }} as components on levels.component = components.component
asof left join carried on {{ same_series('levels', 'carried') }} and levels.from_hour <= carried.hour
left join histories on {{ same_market_day('levels', 'histories') }}
left join inferred on {{ same_market_day('levels', 'inferred') }}
where levels.value is not null and levels.basis != 'unsubmitted'
