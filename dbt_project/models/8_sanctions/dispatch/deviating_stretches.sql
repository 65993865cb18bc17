-- 23.4.3.3.2: the minutes in which a Market Party or an affiliate failed to follow dispatch, in the hours that had an
-- impact or may have.
with intervals as (
    select
        deviations.market_day,
        deviations.affiliates,
        deviations.hour,
        deviations.start,
        epoch(deviations.start) / 60 + max(deviations.minutes) as end_minute
    from {{ ref('dispatch_deviations') }} as deviations
    inner join {{ ref('impact_hours') }} as impacts
        on impacts.study = 'dispatch' and {{ same('deviations', 'impacts', ['party_id', 'hour']) }}
    where deviations.failed and impacts.has_impact is not false
    group by deviations.market_day, deviations.affiliates, deviations.hour, deviations.start
),

trimmed as (
    select
        market_day,
        affiliates,
        hour,
        start,
        end_minute,
        greatest(
            epoch(start) / 60,
            max(end_minute) over (
                partition by affiliates, hour order by start rows between unbounded preceding and 1 preceding
            )
        ) as start_minute
    from intervals
)

select
    market_day,
    affiliates,
    hour,
    start,
    start_minute,
    end_minute
from trimmed
where end_minute > start_minute
