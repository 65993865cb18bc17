with bases as (
    select
        bases.market_day,
        bases.generator_id,
        bases.market,
        bases.hour,
        bases.basis
    from {{ ref('fuel_bases') }} as bases
    inner join {{ source('run', 'assessed_days') }} as days on bases.market_day = days.market_day
    where not bases.is_alternative
),

steps as (
    select
        bases.market_day,
        bases.generator_id,
        bases.market,
        bases.hour,
        bases.basis,
        steps.from_mw,
        steps.to_mw,
        steps.price
    from bases
    inner join {{ ref('offer_steps') }} as steps on {{ same_market_day('bases', 'steps') }} and bases.hour = steps.hour
),

curve_levels as (
    select
        market_day,
        generator_id,
        market,
        basis,
        from_hour,
        to_hour,
        from_mw,
        to_mw,
        value,
        is_inferred
    from {{ ref('reference_levels') }}
    where component = 'incremental'
),

curve_tops as (
    select
        market_day,
        generator_id,
        market,
        basis,
        from_hour,
        to_hour,
        max(to_mw) as top_mw
    from curve_levels
    group by market_day, generator_id, market, basis, from_hour, to_hour
),

single_values as (
    select
        bases.market_day,
        bases.generator_id,
        bases.market,
        bases.hour,
        bases.basis,
        bids.component,
        {{ figure('bids.value') }} as bid,
        levels.value as reference,
        levels.is_inferred
    from bases
    inner join {{ ref('bid_values') }} as bids on {{ same_market_day('bases', 'bids') }} and bases.hour = bids.hour
    left join {{ ref('reference_levels') }} as levels
        on
            {{ same('bases', 'levels', ['market_day', 'generator_id', 'market', 'basis']) }}
            and bids.component = levels.component
            and bases.hour >= levels.from_hour and bases.hour < levels.to_hour
)

select
    steps.market_day,
    steps.generator_id,
    steps.market,
    steps.hour,
    steps.basis,
    'incremental' as component,
    greatest(steps.from_mw, levels.from_mw) as from_mw,
    least(steps.to_mw, levels.to_mw) as to_mw,
    steps.price as bid,
    levels.value as reference,
    levels.is_inferred
from steps
inner join curve_levels as levels
    on
        {{ same('steps', 'levels', ['market_day', 'generator_id', 'market', 'basis']) }}
        and steps.hour >= levels.from_hour and steps.hour < levels.to_hour
        and steps.to_mw > levels.from_mw and steps.from_mw < levels.to_mw
union all
select
    steps.market_day,
    steps.generator_id,
    steps.market,
    steps.hour,
    steps.basis,
    'incremental' as component,
    greatest(steps.from_mw, tops.top_mw, 0) as from_mw,
    steps.to_mw,
    steps.price as bid,
    null as reference,
    false as is_inferred
from steps
left join curve_tops as tops
    on
        {{ same('steps', 'tops', ['market_day', 'generator_id', 'market', 'basis']) }}
        and steps.hour >= tops.from_hour and steps.hour < tops.to_hour
where steps.to_mw > coalesce(tops.top_mw, 0)
union all
select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    'incremental' as component,
    from_mw,
    least(to_mw, 0) as to_mw,
    price as bid,
    null as reference,
    false as is_inferred
from steps
where from_mw < 0
union all
select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    component,
    null as from_mw,
    null as to_mw,
    bid,
    reference,
    is_inferred
from single_values
union all
select
    times.market_day,
    times.generator_id,
    times.market,
    times.hour,
    times.basis,
    'time_total' as component,
    null as from_mw,
    null as to_mw,
    {{ figure('sum(greatest(times.bid, times.reference))') }} as bid,
    {{ cents('sum(times.reference)') }} as reference,
    bool_or(times.is_inferred) as is_inferred
from single_values as times
inner join {{ ref('bid_components') }} as components on times.component = components.component
where components.class = 'time' and times.reference is not null
group by times.market_day, times.generator_id, times.market, times.hour, times.basis
