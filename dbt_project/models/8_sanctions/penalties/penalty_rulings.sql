-- 23.4.3.1: where the determinations leave each penalty.
with turns as (
    select
        market_day,
        penalty_id,
        max(position) filter (where action = 'waive_penalty') as waived_at,
        arg_max(action, position)
            filter (where action in ('impose_penalty', 'waive_penalty', 'dispute_penalty')) as last_ruling,
        max(position) filter (where action in ('impose_penalty', 'waive_penalty', 'dispute_penalty')) as ruled_at
    from {{ ref('penalty_events') }}
    group by market_day, penalty_id
),

impositions as (
    select
        events.penalty_id,
        events.position,
        coalesce(events.value, events.recorded_amount) as amount,
        events.value is not null as is_stated
    from {{ ref('penalty_events') }} as events
    inner join turns on events.penalty_id = turns.penalty_id
    where events.action = 'impose_penalty' and (events.position < turns.waived_at) is not true
    qualify row_number() over (
        partition by events.penalty_id
        order by case when events.value is not null then events.position end desc nulls last, events.position asc
    ) = 1
),

refunds as (
    select
        refunds.penalty_id,
        sum(coalesce(refunds.value, refunds.returned_so_far - refunds.returned_before)) as amount,
        max(refunds.position) as refunded_at
    from {{ ref('penalty_refunds') }} as refunds
    left join impositions on refunds.penalty_id = impositions.penalty_id
    where (refunds.position < impositions.position) is not true
    group by refunds.penalty_id
)

select
    turns.market_day,
    turns.penalty_id,
    case
        when turns.last_ruling = 'waive_penalty' then 'waived'
        when turns.last_ruling = 'dispute_penalty' and (refunds.refunded_at > turns.ruled_at) is not true
            then 'disputed'
        when turns.last_ruling is not null or refunds.penalty_id is not null then 'imposed'
    end as status,
    {{ cents('impositions.amount') }} as imposed_amount,
    impositions.is_stated is true as is_stated,
    {{ cents(absent_means('refunds.amount', 0)) }} as refunded
from turns
left join impositions on turns.penalty_id = impositions.penalty_id
left join refunds on turns.penalty_id = refunds.penalty_id
