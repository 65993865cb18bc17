-- 23.4.3.5.2: each payment, with its interest and what refunds returned of it, earliest payment first.
with payments as (
    select
        events.market_day,
        events.determination_id,
        events.penalty_id,
        events.decided_on,
        events.position,
        events.action,
        events.annual_rate,
        events.value as principal,
        rules.interest_days_per_year,
        sum(case when events.action = 'record_payment' then events.value else 0 end) over so_far as paid_so_far,
        bool_or(events.action = 'dispute_penalty') over so_far as was_withheld
    from {{ ref('penalty_events') }} as events
    inner join {{ ref('rulebook') }} as rules on events.market_day = rules.market_day
    window so_far as (partition by events.penalty_id order by events.position)
),

charged as (
    select
        market_day,
        determination_id,
        penalty_id,
        decided_on,
        principal,
        paid_so_far,
        interest_days_per_year,
        case
            when was_withheld then {{ quotient_cents(
                wide('principal') ~ ' * annual_rate * (decided_on - market_day) / interest_days_per_year'
            ) }}
            else 0
        end as interest
    from payments
    where action = 'record_payment'
),

returned as (
    select
        charged.determination_id,
        charged.principal,
        charged.interest,
        charged.interest_days_per_year,
        refunds.annual_rate,
        refunds.decided_on - charged.decided_on as days,
        {{ figure('least(charged.paid_so_far, refunds.returned_so_far)
        - greatest(charged.paid_so_far - charged.principal, refunds.returned_before)') }} as part
    from charged
    inner join {{ ref('penalty_refunds') }} as refunds on charged.penalty_id = refunds.penalty_id
),

totals as (
    select
        determination_id,
        sum(part) as principal,
        {{ whole_sum('part + interest * (part / principal)') }} as with_interest,
        {{ whole_sum('(part + interest * (part / principal)) * annual_rate * days / interest_days_per_year') }}
            as interest
    from returned
    where part > 0
    group by determination_id
)

select
    charged.market_day,
    charged.determination_id,
    charged.penalty_id,
    charged.principal,
    charged.interest,
    {% for column, name in [
        ('principal', 'principal_refunded'), ('with_interest', 'refunded'), ('interest', 'interest_refunded'),
    ] %}
        case when totals.determination_id is null then 0 else totals.{{ column }} end
            as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
from charged
left join totals on charged.determination_id = totals.determination_id
