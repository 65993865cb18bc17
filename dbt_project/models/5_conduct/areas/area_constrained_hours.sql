-- 23.3.1.2.2.1: the Constrained Hours in each area's year.
with intervals as (
    select
        areas.market_day,
        areas.area,
        constraints.market,
        epoch(constraints.start) / 60 as start_minute,
        epoch(constraints.start) / 60 + constraints.minutes as end_minute
    from {{ ref('area_years') }} as areas
    inner join {{ source('inputs', 'constraints') }} as constraints
        on areas.area = constraints.area and constraints.market_day between areas.first_day and areas.last_day
    where constraints.shadow_price > 0 or (constraints.storm_watch and areas.in_city and constraints.market = 'RT')
),

-- Intervals may overlap, and a minute counts once.
new_minutes as (
    select
        market_day,
        area,
        market,
        end_minute - greatest(
            start_minute,
            max(end_minute) over (
                partition by market_day, area, market
                order by start_minute rows between unbounded preceding and 1 preceding
            )
        ) as minutes
    from intervals
)

select
    market_day,
    area,
    market,
    sum({{ figure('minutes') }}) / 60 as constrained_hours
from new_minutes
where minutes > 0
group by market_day, area, market
