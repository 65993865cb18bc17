with justified as (
    select distinct
        generator_id,
        hour
    from {{ ref('determined_hours') }}
    where action = 'justify_derating'
)

select
    calendar.market_day,
    outages.generator_id,
    calendar.hour,
    {{ figure('sum(coalesce(outages.mw, generators.capability_mw))') }} as excused_mw
from {{ source('inputs', 'outages') }} as outages
inner join
    {{ ref('calendar_hours') }} as calendar
    on outages.start < calendar.next_hour and coalesce(outages."end" > calendar.hour, true)
inner join
    {{ ref('generator_days') }} as generators
    on calendar.market_day = generators.market_day and outages.generator_id = generators.generator_id
left join justified on outages.generator_id = justified.generator_id and calendar.hour = justified.hour
where calendar.is_assessed
    and (outages.kind in ('forced', 'scheduled') or (outages.kind = 'derating' and justified.hour is not null))
group by calendar.market_day, outages.generator_id, calendar.hour
