with events as (
    select
        events.from_day as market_day,
        events.penalty_id,
        events.action,
        events.decided_on,
        events.value,
        events.annual_rate,
        rules.interest_days_per_year,
        {{ wide('events.value') }} * events.annual_rate as yearly_interest,
        events.decided_on - events.from_day as days_since
    from {{ source('inputs', 'determinations') }} as events
    inner join {{ ref('rulebook') }} as rules on events.from_day = rules.market_day
    where events.penalty_id is not null
),

turns as (
    select
        penalty_id,
        min(decided_on) filter (where action = 'dispute_penalty') as disputed_on,
        min(decided_on) filter (where action = 'refund_penalty') as refunded_on,
        arg_min(annual_rate, (decided_on, annual_rate)) filter (where action = 'refund_penalty') as refund_rate
    from events
    group by penalty_id
),

payments as (
    select
        events.market_day,
        events.penalty_id,
        events.value as principal,
        turns.refund_rate,
        events.interest_days_per_year,
        case when events.decided_on <= turns.refunded_on then turns.refunded_on - events.decided_on end
            as days_until_refund,
        case
            when events.decided_on > turns.disputed_on
                then {{ quotient_cents('events.yearly_interest * events.days_since / events.interest_days_per_year') }}
            else 0
        end as interest
    from events
    inner join turns on events.penalty_id = turns.penalty_id
    where events.action = 'record_payment'
),

totals as (
    select
        market_day,
        penalty_id,
        sum(principal) as paid,
        sum(interest) as interest_paid,
        sum(principal) filter (where days_until_refund is not null) as principal_refunded,
        sum(principal + coalesce(interest, 0)) filter (where days_until_refund is not null) as refunded,
        sum({{ wide('principal + coalesce(interest, 0)') }} * refund_rate * days_until_refund)
        / max(interest_days_per_year) as interest_refunded,
        bool_or(interest is null) as lacks_rate
    from payments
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
)

select
    accounts.market_day,
    accounts.penalty_id,
    penalties.party_id,
    case
        when totals.refunded > 0 then 'refunded'
        when penalties.penalty_id is null then 'withdrawn'
        when penalties.amount > 0 and totals.paid >= penalties.amount and penalties.status != 'disputed' then 'paid'
        else penalties.status
    end as standing,
    coalesce(penalties.amount, 0) as amount,
    {{ cents('coalesce(totals.paid, 0)') }} as paid,
    {{ cents('coalesce(totals.interest_paid, 0)') }} as interest_paid,
    {{ cents('coalesce(totals.refunded, 0)') }} as refunded,
    {{ quotient_cents('coalesce(totals.interest_refunded, 0)') }} as interest_refunded,
    cast(
        coalesce(penalties.amount, 0)
        - coalesce(totals.paid, 0)
        + coalesce(totals.principal_refunded, 0) as decimal(18, 2)
    ) as balance,
    cast(
        coalesce(totals.paid, 0)
        + coalesce(totals.interest_paid, 0)
        - coalesce(totals.refunded, 0)
        - {{ quotient_cents('coalesce(totals.interest_refunded, 0)') }} as decimal(18, 2)
    ) as rate_schedule_1_credit,
    coalesce(totals.lacks_rate, false) as lacks_rate
from accounts
left join {{ ref('penalties') }} as penalties on accounts.penalty_id = penalties.penalty_id
left join totals on accounts.penalty_id = totals.penalty_id
