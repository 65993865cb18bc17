-- 23.4.3.5.2: what each refund returns of the payments before it: its value, or all that was paid and not yet returned
-- if that is blank.
with running as (
    select
        market_day,
        determination_id,
        penalty_id,
        action,
        decided_on,
        position,
        annual_rate,
        value,
        sum(case when action = 'record_payment' then value else 0 end)
            over (partition by penalty_id order by position) as paid_so_far
    from {{ ref('penalty_events') }}
),

asked as (
    select
        market_day,
        determination_id,
        penalty_id,
        decided_on,
        position,
        annual_rate,
        value,
        paid_so_far,
        sum(coalesce(value, paid_so_far)) over (partition by penalty_id order by position) as asked_so_far
    from running
    where action = 'refund_penalty'
),

-- No refund returns more than had been paid, and what one could not return is not carried to the next.
capped as (
    select
        market_day,
        determination_id,
        penalty_id,
        decided_on,
        position,
        annual_rate,
        value,
        asked_so_far + least(min(paid_so_far - asked_so_far) over (partition by penalty_id order by position), 0)
            as returned_so_far
    from asked
)

select
    market_day,
    determination_id,
    penalty_id,
    decided_on,
    position,
    annual_rate,
    value,
    returned_so_far,
    {{ absent_means('lag(returned_so_far) over (partition by penalty_id order by position)', 0) }} as returned_before
from capped
