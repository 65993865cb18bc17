-- 23.3.3.3.1.4: each Consultation Request: timely, late, or a repeat on results that were already consulted on.
with requests as (
    select
        events.market_day,
        events.market,
        events.party_id,
        events.generator_id,
        events.occurred_on as received_on,
        windows.opened_on,
        windows.request_due_on,
        windows.decision_due_on
    from {{ source('inputs', 'consultations') }} as events
    left join {{ ref('open_windows') }} as windows on {{ same_party_day('events', 'windows') }}
    where events.event = 'request_received'
    -- A request belongs to the latest window that had opened, else to the first.
    qualify row_number() over (
        partition by events.market_day, events.market, events.party_id, events.generator_id, events.occurred_on
        order by windows.opened_on > events.occurred_on, abs(windows.opened_on - events.occurred_on)
    ) = 1
)

select
    requests.market_day,
    requests.market,
    requests.party_id,
    requests.received_on,
    requests.opened_on,
    requests.request_due_on,
    requests.decision_due_on,
    case
        when requests.received_on > requests.request_due_on then 'late'
        when count(decisions.event) > 0 then 'repeat'
        else 'timely'
    end as status,
    requests.generator_id
from requests
left join {{ source('inputs', 'consultations') }} as decisions
    on {{ same_party_day('requests', 'decisions') }} and {{ covers('decisions.generator_id', 'requests.generator_id') }}
    and decisions.event in ('explanation_accepted', 'levels_revised', 'request_denied')
    and requests.opened_on <= decisions.occurred_on and requests.received_on > decisions.occurred_on
group by
    requests.market_day, requests.market, requests.party_id, requests.generator_id, requests.received_on,
    requests.opened_on, requests.request_due_on, requests.decision_due_on
