with decisions as (
    select
        events.market_day,
        events.market,
        events.party_id,
        events.event,
        events.occurred_on,
        coalesce(events.occurred_on > max(windows.decision_due_on), false) as is_too_late
    from {{ source('inputs', 'consultations') }} as events
    left join
        {{ ref('consultation_windows') }} as windows
        on {{ same_party_day('events', 'windows') }} and events.occurred_on >= windows.opened_on
    where events.event in ('explanation_accepted', 'levels_revised', 'request_denied')
    group by events.market_day, events.market, events.party_id, events.event, events.occurred_on
)

select
    market_day,
    market,
    party_id,
    occurred_on as decided_on,
    case when is_too_late then 'decided_too_late' else event end as outcome
from decisions
qualify row_number() over (
        partition by market_day, market, party_id
        order by is_too_late asc, event = 'explanation_accepted' desc, occurred_on desc, event asc
    ) = 1
