-- 23.3.2.1.3: in a constrained hour, the area's threshold limits the rise in price at the locations of a Constrained
-- Area whose generator failed conduct.
with members as (
    select distinct
        studied.market_day,
        studied.market,
        studied.study,
        studied.group_id,
        studied.generator_id,
        -- Bids are replaced for the whole day together, but MW are withheld hour by hour.
        case when studied.study in ('physical', 'dispatch') then studied.hour end as hour,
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

constrained as (
    select distinct
        members.market_day,
        members.market,
        members.study,
        members.group_id,
        members.area,
        hours.hour
    from members
    inner join {{ ref('area_hours') }} as hours
        on {{ same_market_day('members', 'hours') }} and {{ covers('members.hour', 'hours.hour') }}
    where hours.is_constrained
)

select
    constrained.market_day,
    constrained.market,
    constrained.study,
    constrained.group_id,
    constrained.hour,
    locations.location,
    min(limits.threshold) as largest_rise,
    min(limits.lacks) as lacks
from constrained
inner join {{ ref('study_locations') }} as locations
    on {{ same_study('constrained', 'locations') }} and constrained.area = locations.constrained_area
inner join {{ ref('area_limits') }} as limits
    on {{ same('constrained', 'limits', ['market_day', 'market', 'area']) }} and not limits.is_corrected
group by
    constrained.market_day, constrained.market, constrained.study, constrained.group_id, constrained.hour,
    locations.location
