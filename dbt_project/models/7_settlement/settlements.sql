-- 23.4.2.2.4: each generator's payments for a day.
{% set keys = ['market_day', 'generator_id', 'market'] %}

with replaced as (
    select
        market_day,
        generator_id,
        market,
        hour,
        component,
        basis
    from {{ ref('standing_default_bids') }}
),

{{ savings_under('replaced', keys) }},

energy as (
    select
        market_day,
        generator_id,
        market,
        {{ whole_sum('case when settled_mw = 0 then 0 else ' ~ wide('settled_mw') ~ ' * lbmp end') }} as payment,
        bool_or(not is_recorded) as has_silent_hour
    from {{ ref('settled_hours') }}
    group by market_day, generator_id, market
),

corrections as (
    select
        market_day,
        generator_id,
        market,
        {{ cents(whole_sum('payment')) }} as payment,
        min(lacks) as lacks
    from {{ ref('additional_payments') }}
    group by market_day, generator_id, market
),

payments as (
    select
        costs.market_day,
        costs.generator_id,
        costs.market,
        costs.party_id,
        costs.is_inferred,
        {{ cents('energy.payment') }} as energy_payment,
        {{ at_least_zero('costs.unrecovered_cost') }} as guarantee_as_offered,
        {{ at_least_zero(
            'costs.unrecovered_cost - ' ~ absent_means('savings.known_saving', 0)
            ~ ' - ' ~ absent_means('corrections.payment', 0)
        ) }} as most_guarantee,
        undecided.generator_id is not null or savings.is_whole is false
        or (corrections.generator_id is not null and corrections.payment is null) as may_be_less,
        case when corrections.generator_id is null then 0 else corrections.payment end as correction_payment,
        coalesce(
            costs.lacks,
            case when energy.payment is null and energy.has_silent_hour then 'no real-time bid or schedule' end,
            case when energy.payment is null then 'no LBMP' end,
            undecided.lacks,
            corrections.lacks,
            'no reference level'
        ) as lacks
    from {{ ref('unrecovered_costs') }} as costs
    inner join energy on {{ same_market_day('costs', 'energy') }}
    left join savings on {{ same_market_day('costs', 'savings') }}
    left join corrections on {{ same_market_day('costs', 'corrections') }}
    left join {{ ref('open_mitigations') }} as undecided on {{ same_market_day('costs', 'undecided') }}
),

figures as (
    select
        market_day,
        generator_id,
        market,
        party_id,
        is_inferred,
        energy_payment,
        guarantee_as_offered,
        most_guarantee,
        lacks,
        case when most_guarantee = 0 or not may_be_less then most_guarantee end as guarantee_mitigated,
        {{ cents('correction_payment') }} as correction_payment
    from payments
)

select
    market_day,
    generator_id,
    market,
    energy_payment,
    guarantee_as_offered,
    guarantee_mitigated,
    correction_payment,
    party_id,
    case when energy_payment + guarantee_mitigated + correction_payment is null then lacks end as lacks,
    is_inferred,
    case when guarantee_mitigated is null then most_guarantee end as guarantee_in_doubt
from figures
