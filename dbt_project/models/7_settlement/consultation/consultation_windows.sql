-- 23.3.3.3.1.1: each chance that a Market Party would have to request consultation, on either ground.
with grounds as (
    select unnest(['guarantee', 'reliability']) as ground
),

announced as (
    select
        events.market_day,
        events.market,
        events.party_id,
        grounds.ground,
        events.occurred_on,
        max(events.amount) as amount
    from {{ source('inputs', 'consultations') }} as events
    inner join grounds
        on events.event = 'results_posted' or (events.event = 'notice_sent' and grounds.ground = 'reliability')
    group by events.market_day, events.market, events.party_id, grounds.ground, events.occurred_on
),

announcements as (
    select
        market_day,
        market,
        party_id,
        ground,
        occurred_on,
        amount,
        last_value(amount ignore nulls) over earlier as earlier_amount,
        max(occurred_on) over earlier as earlier_on
    from announced
    window earlier as (
        partition by market_day, market, party_id, ground order by occurred_on
        rows between unbounded preceding and 1 preceding
    )
),

openings as (
    select
        announcements.market_day,
        announcements.market,
        announcements.party_id,
        announcements.ground,
        greatest(announcements.occurred_on, announcements.market_day) as opened_on
    from announcements
    left join {{ source('inputs', 'consultations') }} as revisions
        on {{ same_party_day('announcements', 'revisions') }}
        and revisions.event in ('levels_revised', 'explanation_accepted')
        and revisions.occurred_on > announcements.earlier_on and announcements.occurred_on >= revisions.occurred_on
    where
        announcements.earlier_on is null
        or (announcements.amount != announcements.earlier_amount and revisions.event is null)
    union
    -- With no posting on record, guarantee results are taken as posted when they ordinarily are.
    select
        generators.market_day,
        'RT' as market,
        generators.party_id,
        'guarantee' as ground,
        generators.market_day + rules.posting_days as opened_on
    from {{ ref('generator_days') }} as generators
    inner join {{ source('run', 'assessed_days') }} as days on generators.market_day = days.market_day
    inner join {{ ref('rulebook') }} as rules on generators.market_day = rules.market_day
    left join announced
        on {{ same('generators', 'announced', ['market_day', 'party_id']) }}
        and announced.market = 'RT' and announced.ground = 'guarantee'
    where announced.party_id is null
)

select
    openings.market_day,
    openings.market,
    openings.party_id,
    openings.ground,
    openings.opened_on,
    {% for column, days in [
        ('notice_due_on', 'guarantee_notice_business_days'),
        ('request_due_on', 'request_business_days'),
        ('decision_due_on', 'decision_business_days'),
    ] %}
        min(due.calendar_day) filter (where due.business_day_number = opened.business_day_number + rules.{{ days }})
            as {{ column }}{{ ',' if not loop.last }}
    {% endfor %}
from openings
inner join {{ ref('rulebook') }} as rules on openings.market_day = rules.market_day
inner join {{ ref('business_days') }} as opened
    on openings.market_day = opened.market_day and openings.opened_on = opened.calendar_day
inner join {{ ref('business_days') }} as due
    on openings.market_day = due.market_day and openings.opened_on <= due.calendar_day
group by openings.market_day, openings.market, openings.party_id, openings.ground, openings.opened_on
