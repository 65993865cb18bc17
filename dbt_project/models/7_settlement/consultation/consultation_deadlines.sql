-- 23.3.3.3.1.2: each deadline of each consultation, who it falls on, and when it was met.
{% for duty, owner, due, met, missed in [
    ('notice', 'ISO', 'notice_due_on', 'notice_sent_on', 'the notice is overdue'),
    ('request', 'Market Party', 'request_due_on', 'request_received_on', 'a request will be rejected'),
    ('decision', 'ISO', 'decision_due_on', 'decided_on', 'the bids stay mitigated'),
] %}
    select
        market_day, market, party_id, '{{ duty }}' as duty, '{{ owner }}' as owner, ground, amount,
        {{ due }} as due_on, {{ met }} as met_on, '{{ missed }}' as if_missed
    from {{ ref('consultation_cases') }}
    where {{ due }} is not null and ({{ met }} is not null or outcome is distinct from 'explanation_accepted')
    {{ 'union all' if not loop.last }}
{% endfor %}
