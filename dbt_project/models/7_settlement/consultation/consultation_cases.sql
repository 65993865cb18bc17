-- 23.3.3: each matter for consultation, with its deadlines in business days and what has been done.
with latest_windows as (
    select
        market_day,
        market,
        party_id,
        opened_on,
        notice_due_on,
        request_due_on,
        decision_due_on
    from {{ ref('open_windows') }}
    qualify row_number() over (partition by market_day, market, party_id order by opened_on desc) = 1
),

reliability_notices as (
    select
        opened.market_day,
        min(due.calendar_day) as notice_due_on
    from {{ ref('business_days') }} as opened
    inner join {{ ref('rulebook') }} as rules on opened.market_day = rules.market_day
    inner join {{ ref('business_days') }} as due
        on opened.market_day = due.market_day
        and due.business_day_number = opened.business_day_number + rules.reliability_notice_business_days
    where opened.calendar_day = opened.market_day
    group by opened.market_day
),

records as (
    select
        events.market_day,
        events.market,
        events.party_id,
        min(events.occurred_on) filter (where events.event = 'notice_sent') as first_notice_on,
        min(events.occurred_on) filter (
            where events.event = 'notice_sent' and events.occurred_on >= latest_windows.opened_on
        ) as window_notice_on,
        count(*) filter (where events.event = 'contact_attempted') as contact_attempts,
        max(events.occurred_on) filter (where events.event = 'data_requested') as data_requested_on,
        max(events.occurred_on) filter (where events.event = 'mmu_reviewed') as mmu_reviewed_on
    from {{ source('inputs', 'consultations') }} as events
    left join latest_windows on {{ same_party_day('events', 'latest_windows') }}
    group by events.market_day, events.market, events.party_id
),

requests as (
    select
        requests.market_day,
        requests.market,
        requests.party_id,
        requests.received_on,
        requests.status
    from {{ ref('consultation_requests') }} as requests
    left join latest_windows on {{ same_party_day('requests', 'latest_windows') }}
    where requests.opened_on is not distinct from latest_windows.opened_on
    qualify row_number() over (
        partition by requests.market_day, requests.market, requests.party_id
        order by requests.received_on asc, requests.status desc
    ) = 1
),

-- An explanation that was accepted in time ends the matter.
outcomes as (
    select
        market_day,
        market,
        party_id,
        decided_on,
        outcome
    from {{ ref('consultation_decisions') }}
    qualify row_number() over (
        partition by market_day, market, party_id
        order by outcome != event asc, event = 'explanation_accepted' desc, decided_on desc, outcome asc
    ) = 1
),

amounts as (
    select
        settlements.market_day,
        settlements.market,
        settlements.party_id,
        {{ cents(whole_sum('settlements.guarantee_as_offered - settlements.guarantee_mitigated')) }} as amount
    from {{ ref('settlements') }} as settlements
    group by settlements.market_day, settlements.market, settlements.party_id
)

select
    grounds.market_day,
    grounds.market,
    grounds.party_id,
    grounds.ground,
    grounds.has_deadlines,
    amounts.amount,
    parties.email,
    latest_windows.opened_on,
    case
        when grounds.ground = 'reliability' then reliability_notices.notice_due_on
        else latest_windows.notice_due_on
    end as notice_due_on,
    case
        when grounds.ground = 'guarantee' and grounds.has_deadlines then records.window_notice_on
        else records.first_notice_on
    end as notice_sent_on,
    latest_windows.request_due_on,
    requests.received_on as request_received_on,
    requests.status as request_status,
    case when requests.status = 'timely' then latest_windows.decision_due_on end as decision_due_on,
    outcomes.decided_on,
    outcomes.outcome,
    cast({{ absent_means('records.contact_attempts', 0) }} as integer) as contact_attempts,
    records.data_requested_on,
    records.mmu_reviewed_on
from {{ ref('consultation_grounds') }} as grounds
left join latest_windows on {{ same_party_day('grounds', 'latest_windows') }}
left join reliability_notices on grounds.market_day = reliability_notices.market_day
left join records on {{ same_party_day('grounds', 'records') }}
left join requests on {{ same_party_day('grounds', 'requests') }}
left join amounts on {{ same_party_day('grounds', 'amounts') }}
left join outcomes
    on {{ same_party_day('grounds', 'outcomes') }}
    and (outcomes.outcome = 'explanation_accepted' or (outcomes.decided_on >= latest_windows.opened_on) is not false)
left join {{ ref('party_days') }} as parties on {{ same('grounds', 'parties', ['market_day', 'party_id']) }}
