-- 23.4.3.5.1: the determinations about each penalty of the days assessed, in the order in which they take effect.
select
    days.market_day,
    events.determination_id,
    events.penalty_id,
    events.action,
    events.decided_on,
    events.value,
    events.annual_rate,
    split_part(events.penalty_id, '-', 1) as kind,
    split_part(events.penalty_id, '-', 2) as market,
    regexp_extract(events.penalty_id, '^[a-z_]+-[A-Z]+-\d{4}-\d\d-\d\d-(.+)$', 1) as party_id,
    recorded.amount as recorded_amount,
    row_number() over (partition by events.penalty_id order by events.decided_on, events.load_order) as position
from {{ ref('determinations_in_force') }} as events
inner join {{ source('run', 'assessed_days') }} as days
    on split_part(events.penalty_id, '-', 3) || '-' || split_part(events.penalty_id, '-', 4)
    || '-' || split_part(events.penalty_id, '-', 5) = cast(days.market_day as varchar)
left join {{ source('inputs', 'imposed_amounts') }} as recorded
    on {{ same('events', 'recorded', ['determination_id', 'penalty_id']) }}
