-- 23.3.3.3.1.7: what each of the ISO's answers does.
with decisions as (
    select
        events.market_day,
        events.market,
        events.party_id,
        events.generator_id,
        events.event,
        events.occurred_on as decided_on,
        (events.occurred_on > max(windows.decision_due_on)) is true as is_too_late
    from {{ source('inputs', 'consultations') }} as events
    left join {{ ref('open_windows') }} as windows
        on {{ same_party_day('events', 'windows') }} and events.occurred_on >= windows.opened_on
    where events.event in ('explanation_accepted', 'levels_revised', 'request_denied')
    group by events.market_day, events.market, events.party_id, events.generator_id, events.event, events.occurred_on
)

select
    decisions.market_day,
    decisions.market,
    decisions.party_id,
    decisions.generator_id,
    decisions.event,
    decisions.decided_on,
    case
        when bool_and(requests.status = 'late') then 'request_too_late'
        when decisions.is_too_late then 'decided_too_late'
        else decisions.event
    end as outcome
from decisions
left join {{ ref('consultation_requests') }} as requests
    on {{ same_party_day('decisions', 'requests') }} and decisions.decided_on >= requests.received_on
    and (decisions.generator_id = requests.generator_id) is not false
group by
    decisions.market_day, decisions.market, decisions.party_id, decisions.generator_id, decisions.event,
    decisions.decided_on, decisions.is_too_late
