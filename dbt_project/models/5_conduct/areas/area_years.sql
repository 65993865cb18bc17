-- 23.3.1.2.2.1: the whole months behind each area's formula, and the fuel of its largest generator, by which their
-- prices are adjusted.
select
    generators.market_day,
    generators.constrained_area as area,
    generators.fuel,
    generators.fuel_share,
    bool_or(generators.in_city) over (partition by generators.market_day, generators.constrained_area) as in_city,
    {{ add_months("date_trunc('month', generators.market_day)", '-rules.area_history_months') }} as first_day,
    cast(date_trunc('month', generators.market_day) as date) - 1 as last_day
from {{ ref('generator_days') }} as generators
inner join {{ source('run', 'assessed_days') }} as days on generators.market_day = days.market_day
inner join {{ ref('rulebook') }} as rules on generators.market_day = rules.market_day
where generators.constrained_area is not null
qualify row_number() over (
    partition by generators.market_day, generators.constrained_area
    order by generators.fuel is null, generators.capability_mw desc, generators.fuel asc, generators.fuel_share desc
) = 1
