-- 23.4.3.5.2: what was paid and refunded on each penalty, with simple interest, and the credit to Rate Schedule 1.
with events as (
    select
        market_day,
        penalty_id,
        party_id,
        bool_or(action = 'dispute_penalty') as was_disputed,
        max(decided_on) as last_event_on,
        arg_max(annual_rate, position) as annual_rate
    from {{ ref('penalty_events') }}
    group by market_day, penalty_id, party_id
),

totals as (
    select
        market_day,
        penalty_id,
        {{ cents('sum(principal)') }} as paid,
        {{ cents(whole_sum('interest')) }} as interest_paid,
        {{ cents('sum(principal_refunded)') }} as principal_refunded,
        {{ quotient_cents(whole_sum('refunded')) }} as refunded,
        {{ quotient_cents(whole_sum('interest_refunded')) }} as interest_refunded
    from {{ ref('penalty_payments') }}
    group by market_day, penalty_id
),

accounts as (
    select
        market_day,
        penalty_id
    from {{ ref('penalties') }}
    union
    select
        market_day,
        penalty_id
    from totals
),

balances as (
    select
        accounts.market_day,
        accounts.penalty_id,
        coalesce(penalties.party_id, events.party_id) as party_id,
        penalties.status,
        case when penalties.penalty_id is null then 0 else penalties.amount end as amount,
        {% for column in ['paid', 'interest_paid', 'refunded', 'interest_refunded'] %}
            case when totals.penalty_id is null then 0 else totals.{{ column }} end as {{ column }},
        {% endfor %}
        case when penalties.status in ('imposed', 'disputed') then penalties.amount else 0 end
        - {{ absent_means('totals.paid - totals.principal_refunded', 0) }} as balance,
        totals.paid = totals.principal_refunded as is_all_refunded,
        events.was_disputed,
        events.last_event_on,
        events.annual_rate
    from accounts
    left join {{ ref('penalties') }} as penalties on accounts.penalty_id = penalties.penalty_id
    left join totals on accounts.penalty_id = totals.penalty_id
    left join events on accounts.penalty_id = events.penalty_id
),

accrued as (
    select
        balances.market_day,
        balances.penalty_id,
        balances.party_id,
        balances.status,
        balances.amount,
        balances.paid,
        balances.interest_paid,
        balances.refunded,
        balances.interest_refunded,
        balances.balance,
        balances.is_all_refunded,
        balances.last_event_on,
        balances.annual_rate,
        (balances.was_disputed and (balances.balance > 0) is not false) is true as is_withheld,
        {{ wide('balances.balance') }} * balances.annual_rate * (balances.last_event_on - balances.market_day)
        / rules.interest_days_per_year as interest
    from balances
    inner join {{ ref('rulebook') }} as rules on balances.market_day = rules.market_day
)

select
    market_day,
    penalty_id,
    party_id,
    case
        when is_all_refunded and paid > 0 and (amount > 0) is not true then 'refunded'
        when status is null then 'withdrawn'
        when amount > 0 and status = 'imposed' and balance <= 0 then 'paid'
        else status
    end as standing,
    amount,
    paid,
    interest_paid,
    refunded,
    interest_refunded,
    {{ cents('balance') }} as balance,
    {{ cents('paid + interest_paid - refunded - interest_refunded') }} as rate_schedule_1_credit,
    interest_paid is null or (is_withheld and annual_rate is null) as lacks_rate,
    case when is_withheld then {{ quotient_cents('interest') }} else 0 end as interest_accrued,
    case when is_withheld then last_event_on end as accrued_to,
    case when is_withheld then annual_rate end as annual_rate
from accrued
