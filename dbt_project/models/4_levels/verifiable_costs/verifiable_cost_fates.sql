-- 23.3.3.3.2.3: what became of each verifiable cost, in each market whose levels it could raise.
with markets as (
    select unnest(['DA', 'RT']) as market
),

commitments as (
    select
        market_day,
        generator_id,
        bool_or(is_daru and market = 'DA') as had_daru,
        bool_or(meets_condition and market = 'RT') as is_real_time_reliability
    from {{ ref('reliability_hours') }}
    group by market_day, generator_id
),

-- A cost is on time or late for one test, and no test of a day-ahead guarantee takes it.
matters as (
    select
        costs.market_day,
        costs.generator_id,
        costs.kind,
        costs.component,
        costs.adder,
        costs.requested_on,
        costs.reversed_on,
        markets.market,
        commitments.had_daru is true as had_daru,
        case when markets.market = 'DA' or commitments.is_real_time_reliability then 'reliability' else 'guarantee' end
            as ground
    from {{ source('inputs', 'verifiable_costs') }} as costs
    left join commitments on {{ same_generator_day('costs', 'commitments') }}
    cross join markets
    where markets.market = 'RT' or (costs.kind = 'other' and commitments.had_daru)
),

dated as (
    select
        matters.market_day,
        matters.generator_id,
        matters.market,
        matters.kind,
        matters.component,
        matters.adder,
        matters.requested_on,
        matters.reversed_on,
        generators.party_id,
        max(windows.request_due_on) as request_due_on
    from matters
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('matters', 'generators') }}
    left join {{ ref('consultation_windows') }} as windows
        on {{ same('generators', 'windows', ['market_day', 'party_id']) }} and matters.ground = windows.ground
        and matters.requested_on >= windows.opened_on
        and (matters.market = windows.market or (matters.ground = 'reliability' and matters.had_daru))
    group by
        matters.market_day, matters.generator_id, matters.market, matters.kind, matters.component, matters.adder,
        matters.requested_on, matters.reversed_on, generators.party_id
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
    dated.market,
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
