with energy as (
    select
        market_day,
        generator_id,
        market,
        case
            when
                not bool_or(settled_mw is null or (settled_mw != 0 and lbmp is null))
                then coalesce(sum({{ wide('settled_mw') }} * lbmp), 0)
        end as payment
    from {{ ref('settled_hours') }}
    group by market_day, generator_id, market
),

mitigated as (
    select distinct
        generator_id,
        market,
        hour,
        component,
        basis
    from {{ ref('mitigated_bids') }}
    where procedure != 'proposed'
),

savings as (
    select
        savings.market_day,
        savings.generator_id,
        savings.market,
        sum(savings.saving) as saving
    from mitigated
    inner join
        {{ ref('default_bid_savings') }} as savings
        on {{ same_component('mitigated', 'savings') }} and mitigated.basis = savings.basis
    group by savings.market_day, savings.generator_id, savings.market
),

corrections as (
    select
        market_day,
        generator_id,
        market,
        case when count(payment) = count(*) then {{ cents('sum(payment)') }} end as payment
    from {{ ref('additional_payments') }}
    group by market_day, generator_id, market
)

select
    costs.market_day,
    costs.generator_id,
    costs.market,
    {{ cents('energy.payment') }} as energy_payment,
    {{ at_least_zero('costs.unrecovered_cost') }} as guarantee_as_offered,
    {{ at_least_zero('costs.unrecovered_cost - coalesce(savings.saving, 0) - coalesce(corrections.payment, 0)') }}
        as guarantee_mitigated,
    cast(case when corrections.generator_id is null then 0 else corrections.payment end as decimal(18, 2))
        as correction_payment,
    costs.party_id,
    case when costs.unrecovered_cost is null then costs.lacks when energy.payment is null then 'no LBMP' end as lacks,
    costs.is_inferred
from {{ ref('unrecovered_costs') }} as costs
inner join energy on {{ same_market_day('costs', 'energy') }}
left join savings on {{ same_market_day('costs', 'savings') }}
left join corrections on {{ same_market_day('costs', 'corrections') }}
