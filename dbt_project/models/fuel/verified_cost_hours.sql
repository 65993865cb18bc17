with close_outs as (
    select
        market_day,
        party_id,
        min(occurred_on) as closed_on
    from {{ source('inputs', 'consultations') }}
    where event = 'closed_out' and market = 'RT'
    group by market_day, party_id
),

standing as (
    select
        costs.market_day,
        costs.generator_id,
        costs.component,
        costs.kind,
        costs.adder
    from {{ source('inputs', 'verifiable_costs') }} as costs
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('costs', 'generators') }}
    left join close_outs on {{ same('generators', 'close_outs', ['market_day', 'party_id']) }}
    where costs.reversed_on is null or costs.reversed_on >= close_outs.closed_on
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    coalesce(sum(standing.adder) filter (where standing.component = 'incremental'), 0) as incremental_adder,
    coalesce(sum(standing.adder) filter (where standing.component = 'min_gen'), 0) as min_gen_adder,
    coalesce(sum(standing.adder) filter (where standing.component = 'start_up'), 0) as start_up_adder
from {{ ref('generator_hours') }} as hours
inner join standing on {{ same_generator_day('hours', 'standing') }}
where
    (hours.market = 'RT' and hours.commitment in ('sre', 'oom'))
    or (standing.kind = 'other' and (hours.market = 'RT' or hours.commitment = 'daru'))
group by hours.market_day, hours.generator_id, hours.market, hours.hour
