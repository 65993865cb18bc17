-- 23.3.3.3.1.4.1: the windows of the matters that have deadlines.
select
    windows.market_day,
    windows.market,
    windows.party_id,
    windows.opened_on,
    windows.notice_due_on,
    windows.request_due_on,
    windows.decision_due_on
from {{ ref('consultation_windows') }} as windows
inner join {{ ref('consultation_grounds') }} as grounds
    on {{ same_party_day('windows', 'grounds') }} and windows.ground = grounds.ground
where grounds.has_deadlines
