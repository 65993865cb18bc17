with grounds as (
    select
        market_day,
        market,
        party_id,
        ground
    from {{ ref('consultation_grounds') }}
    where has_deadlines
),

announcements as (
    select
        events.market_day,
        events.market,
        events.party_id,
        events.occurred_on,
        events.amount,
        last_value(events.amount ignore nulls) over earlier as earlier_amount,
        max(events.occurred_on) over earlier as earlier_on
    from {{ source('inputs', 'consultations') }} as events
    inner join grounds on {{ same_party_day('events', 'grounds') }}
    where events.event = 'results_posted' or (events.event = 'notice_sent' and grounds.ground = 'reliability')
    window earlier as (
        partition by events.market_day, events.market, events.party_id order by events.occurred_on, events.event
        rows between unbounded preceding and 1 preceding
    )
),

openings as (
    select
        announcements.market_day,
        announcements.market,
        announcements.party_id,
        greatest(announcements.occurred_on, announcements.market_day) as opened_on
    from announcements
    left join {{ source('inputs', 'consultations') }} as revisions
        on
            {{ same_party_day('announcements', 'revisions') }}
            and revisions.event in ('levels_revised', 'explanation_accepted')
            and revisions.occurred_on > announcements.earlier_on and announcements.occurred_on >= revisions.occurred_on
    where announcements.earlier_on is null
        or (announcements.amount != announcements.earlier_amount and revisions.event is null)
    union
    -- With no posting on record, guarantee results are taken as posted when they ordinarily are.
    select
        grounds.market_day,
        grounds.market,
        grounds.party_id,
        grounds.market_day + rules.posting_days as opened_on
    from grounds
    inner join {{ ref('rulebook') }} as rules on grounds.market_day = rules.market_day
    left join announcements on {{ same_party_day('grounds', 'announcements') }}
    where grounds.ground = 'guarantee' and announcements.party_id is null
)

select
    openings.market_day,
    openings.market,
    openings.party_id,
    openings.opened_on,
    {% for column, days in [
        ('notice_due_on', 'guarantee_notice_business_days'), ('request_due_on', 'request_business_days'), ('decision_due_on', 'decision_business_days'),
    ] %}
    min(due.calendar_day) filter (
        where due.business_day_number = opened.business_day_number + rules.{{ days }}
    ) as {{ column }}{{ ',' if not loop.last }}
{% endfor %}
from openings
inner join {{ ref('rulebook') }} as rules on openings.market_day = rules.market_day
inner join
    {{ ref('business_days') }} as opened
    on openings.market_day = opened.market_day and openings.opened_on = opened.calendar_day
inner join
    {{ ref('business_days') }} as due
    on openings.market_day = due.market_day and openings.opened_on <= due.calendar_day
group by openings.market_day, openings.market, openings.party_id, openings.opened_on
