with areas as (
    select
        generators.market_day,
        generators.constrained_area as area,
        bool_or(generators.in_city) as in_city,
        {{ add_months("date_trunc('month', generators.market_day)", '-rules.area_history_months') }} as first_day,
        cast(date_trunc('month', generators.market_day) as date) - 1 as last_day
    from {{ ref('generator_days') }} as generators
    inner join {{ source('run', 'assessed_days') }} as assessed on generators.market_day = assessed.market_day
    inner join {{ ref('rulebook') }} as rules on generators.market_day = rules.market_day
    where generators.constrained_area is not null
    group by generators.market_day, generators.constrained_area, rules.area_history_months
),

intervals as (
    select
        areas.market_day,
        areas.area,
        areas.first_day,
        areas.last_day,
        constraints.market,
        epoch(constraints.start) / 60 as start_minute,
        epoch(constraints.start) / 60 + constraints.minutes as end_minute
    from areas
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
        first_day,
        last_day,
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
    first_day,
    last_day,
    sum({{ figure('minutes') }}) / 60 as constrained_hours
from new_minutes
where minutes > 0
group by market_day, area, market, first_day, last_day
