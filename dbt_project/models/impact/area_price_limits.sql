with members as (
    select distinct
        studied.market_day,
        studied.market,
        studied.study,
        studied.group_id,
        studied.generator_id,
        generators.constrained_area as area
    from {{ ref('studied_hours') }} as studied
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('studied', 'generators') }}
    where
        generators.constrained_area is not null
        and (
            studied.study in ('fuel', 'physical', 'dispatch')
            or (studied.study = 'conduct' and studied.group_id = generators.constrained_area)
        )
),

area_hours as (
    select
        members.market_day,
        members.market,
        members.study,
        members.group_id,
        members.area,
        constrained.hour
    from members
    inner join
        {{ ref('constrained_hours') }} as constrained
        on {{ same('members', 'constrained', ['market_day', 'market', 'area']) }}
    where constrained.is_binding
    union
    select
        members.market_day,
        members.market,
        members.study,
        members.group_id,
        members.area,
        hours.hour
    from members
    inner join {{ ref('assessed_hours') }} as hours on {{ same_market_day('members', 'hours') }}
    where hours.is_constrained
)

select
    area_hours.market_day,
    area_hours.market,
    area_hours.study,
    area_hours.group_id,
    area_hours.hour,
    locations.location,
    min(limits.threshold) as largest_rise
from area_hours
inner join
    {{ ref('study_locations') }} as locations
    on {{ same_study('area_hours', 'locations') }} and area_hours.area = locations.constrained_area
inner join {{ ref('area_limits') }} as limits
    on {{ same('area_hours', 'limits', ['market_day', 'market', 'area']) }}
        and limits.is_corrected = (area_hours.study = 'fuel')
group by
    area_hours.market_day, area_hours.market, area_hours.study, area_hours.group_id, area_hours.hour, locations.location
