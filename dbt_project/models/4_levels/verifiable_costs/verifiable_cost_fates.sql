-- 23.3.3.3.2.3: what became of each verifiable cost.
with commitments as (
    select
        market_day,
        generator_id,
        bool_or(is_daru) as had_daru
    from {{ ref('reliability_hours') }}
    where meets_condition
    group by market_day, generator_id
),

dated as (
    select
        costs.market_day,
        costs.generator_id,
        costs.kind,
        costs.component,
        costs.adder,
        costs.requested_on,
        costs.reversed_on,
        generators.party_id,
        max(windows.request_due_on) as request_due_on
    from {{ source('inputs', 'verifiable_costs') }} as costs
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('costs', 'generators') }}
    left join commitments on {{ same_generator_day('costs', 'commitments') }}
    left join {{ ref('consultation_windows') }} as windows
        on {{ same('generators', 'windows', ['market_day', 'party_id']) }} and costs.requested_on >= windows.opened_on
        and windows.ground = case when commitments.generator_id is null then 'guarantee' else 'reliability' end
        and (windows.market = 'RT' or commitments.had_daru)
    group by
        costs.market_day, costs.generator_id, costs.kind, costs.component, costs.adder, costs.requested_on,
        costs.reversed_on, generators.party_id
),

close_outs as (
    select
        market_day,
        party_id,
        min(occurred_on) as closed_on
    from {{ source('inputs', 'consultations') }}
    where event = 'closed_out' and market = 'RT'
    group by market_day, party_id
)

select
    dated.market_day,
    dated.generator_id,
    dated.kind,
    dated.component,
    dated.adder,
    dated.party_id,
    dated.requested_on,
    dated.request_due_on,
    case
        when dated.requested_on > dated.request_due_on then 'late'
        when dated.reversed_on is null or dated.reversed_on >= close_outs.closed_on then 'accepted'
        else 'reversed'
    end as fate
from dated
left join close_outs on {{ same('dated', 'close_outs', ['market_day', 'party_id']) }}
