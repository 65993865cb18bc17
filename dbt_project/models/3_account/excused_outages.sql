-- 23.3.1.1.2: the most MW that were out at any one moment of each hour, on forced or scheduled outages or on deratings
-- that the ISO found justified.
with justified as (
    select distinct
        generator_id,
        hour
    from {{ ref('determined_hours') }}
    where action = 'justify_derating'
),

excused as (
    select
        calendar.market_day,
        outages.generator_id,
        calendar.hour,
        generators.capability_mw,
        greatest(outages.start, calendar.hour) as out_from,
        coalesce(outages."end", calendar.next_hour) as out_until,
        coalesce(outages.mw, generators.capability_mw) as mw
    from {{ source('inputs', 'outages') }} as outages
    inner join {{ ref('calendar_hours') }} as calendar
        on outages.start < calendar.next_hour and (outages."end" is null or outages."end" > calendar.hour)
    inner join {{ ref('generator_days') }} as generators
        on calendar.market_day = generators.market_day and outages.generator_id = generators.generator_id
    left join justified on outages.generator_id = justified.generator_id and calendar.hour = justified.hour
    where
        calendar.is_assessed
        and (outages.kind in ('forced', 'scheduled') or (outages.kind = 'derating' and justified.hour is not null))
),

-- The MW that are out can rise only as an outage begins.
moments as (
    select distinct
        market_day,
        generator_id,
        hour,
        capability_mw,
        out_from
    from excused
),

totals as (
    select
        moments.market_day,
        moments.generator_id,
        moments.hour,
        {{ lower_of('sum(excused.mw)', 'coalesce(moments.capability_mw, sum(excused.mw))') }} as mw
    from moments
    inner join excused
        on {{ same('moments', 'excused', ['generator_id', 'hour']) }}
        and moments.out_from >= excused.out_from and moments.out_from < excused.out_until
    group by moments.market_day, moments.generator_id, moments.hour, moments.capability_mw, moments.out_from
)

select
    market_day,
    generator_id,
    hour,
    {{ figure('max(mw)') }} as excused_mw
from totals
group by market_day, generator_id, hour
