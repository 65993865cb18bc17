-- 23.3.1.4: every level, known or not, with equal neighbours in MW and then in time merged into one row.
{% set series = 'market_day, generator_id, market, basis, component' %}
{% set level = 'value, lowest_value, method, reason' %}

with levels as (
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        to_hour,
        from_mw,
        to_mw,
        value,
        case when value is null then lowest_value end as lowest_value,
        method,
        reason
    from {{ ref('period_levels') }}
),

block_runs as (
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        to_hour,
        from_mw,
        to_mw,
        value,
        lowest_value,
        method,
        reason,
        -- Blocks are of one width, so this stays the same along a run of equal ones.
        to_mw - (to_mw - from_mw) * row_number() over (
            partition by {{ series }}, from_hour, {{ level }} order by from_mw
        ) as run_number
    from levels
),

curves as (
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        to_hour,
        min(from_mw) as from_mw,
        max(to_mw) as to_mw,
        value,
        lowest_value,
        method,
        reason
    from block_runs
    group by {{ series }}, from_hour, to_hour, {{ level }}, run_number
    union all
    select
        market_day,
        generator_id,
        market,
        basis,
        'start_up' as component,
        hour as from_hour,
        to_timestamp(epoch(hour) + 3600) as to_hour,
        null as from_mw,
        null as to_mw,
        value,
        case when value is null then lowest_value end as lowest_value,
        method,
        reason
    from {{ ref('start_up_levels') }}
),

time_runs as (
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        to_hour,
        from_mw,
        to_mw,
        value,
        lowest_value,
        method,
        reason,
        epoch(to_hour) - sum(epoch(to_hour) - epoch(from_hour)) over (
            partition by {{ series }}, from_mw, to_mw, {{ level }} order by from_hour
        ) as run_number
    from curves
)

select
    market_day,
    generator_id,
    market,
    basis,
    component,
    min(from_hour) as from_hour,
    max(to_hour) as to_hour,
    from_mw,
    to_mw,
    value,
    lowest_value,
    method,
    reason
from time_runs
group by {{ series }}, from_mw, to_mw, {{ level }}, run_number
