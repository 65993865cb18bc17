-- 23.3.1.2.3.3: the steps of each curve, cut in a reliability commitment where its accepted MW begin and end.
with committed as (
    select
        generator_id,
        market,
        hour,
        scheduled_mw,
        self_scheduled_mw,
        unnest(['below', 'accepted', 'above']) as part
    from {{ ref('reliability_hours') }}
    where takes_reliability_thresholds
),

cut as (
    select
        steps.market_day,
        steps.generator_id,
        steps.market,
        steps.hour,
        steps.price,
        greatest(
            steps.from_mw,
            case committed.part
                when 'accepted' then committed.self_scheduled_mw
                when 'above' then committed.scheduled_mw
            end
        ) as from_mw,
        least(
            steps.to_mw,
            case committed.part
                when 'below' then committed.self_scheduled_mw
                when 'accepted' then committed.scheduled_mw
            end
        ) as to_mw,
        (committed.part = 'accepted') is true as is_accepted
    from {{ ref('offer_steps') }} as steps
    left join committed on {{ same_hour('steps', 'committed') }}
)

select
    market_day,
    generator_id,
    market,
    hour,
    from_mw,
    to_mw,
    price,
    is_accepted
from cut
where to_mw > from_mw
