-- 23.3.1.2.2: the hours of each generator in a Constrained Area, and whether the area's thresholds apply in them.
with hours as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.constrained_area as area,
        constrained.is_binding is true as is_binding,
        constrained.is_binding is true
        or (
            hours.market = 'RT' and generators.in_city
            and (constrained.is_storm_watch is true or hours.commitment in ('oom', 'sre'))
        ) as is_constrained
    from {{ ref('generator_hours') }} as hours
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
    left join {{ ref('constrained_hours') }} as constrained
        on hours.constrained_area = constrained.area and {{ same('hours', 'constrained', ['market', 'hour']) }}
    where hours.constrained_area is not null
),

last_constraints as (
    select
        market_day,
        area,
        market,
        max(hour) as last_hour
    from {{ ref('constrained_hours') }}
    where is_binding and market = 'DA'
    group by market_day, area, market
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    hours.area,
    hours.is_binding,
    hours.is_constrained,
    hours.is_constrained or (hours.hour <= last_constraints.last_hour) is true as is_start_constrained
from hours
left join last_constraints on {{ same('hours', 'last_constraints', ['market_day', 'area', 'market']) }}
