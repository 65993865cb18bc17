-- 23.4.3.2: each Market Party's conduct that could not be tested on a day, and so may or may not be a ground for a
-- penalty.
with untested as (
    select
        market_day,
        market,
        party_id,
        kind,
        lacks
    from {{ ref('base_penalty_hours') }}
    where is_charged is null
    union all
    -- With no failing hour of its own, a Market Party is in no study.
    select
        tested.market_day,
        tested.market,
        tested.party_id,
        'physical_withholding' as kind,
        tested.reason as lacks
    from {{ ref('physical_withholding') }} as tested
    left join {{ ref('impact_hours') }} as impacts
        on impacts.study = 'physical' and tested.affiliates = impacts.group_id
        and {{ same('tested', 'impacts', ['market', 'hour']) }}
    left join {{ ref('explained_generators') }} as explained on {{ same_market_day('tested', 'explained') }}
    left join {{ ref('physically_withheld_hours') }} as studied on {{ same_hour('tested', 'studied') }}
    where
        tested.outcome = 'untestable' and impacts.has_impact is not false and studied.hour is null
        and (explained.generator_id is null or tested.unbid_mw > 0)
    union all
    select
        market_day,
        'RT' as market,
        party_id,
        'dispatch' as kind,
        lacks
    from {{ ref('dispatch_revenues') }}
    where is_charged is null
    union all
    select
        market_day,
        market,
        party_id,
        'fuel' as kind,
        reason as lacks
    from {{ ref('impact_results') }}
    where study = 'fuel' and outcome = 'untestable' and party_id is not null
    union all
    select
        failures.market_day,
        failures.market,
        generators.party_id,
        'fuel' as kind,
        'no fuel cost or level for a submission' as lacks
    from {{ ref('fuel_failures') }} as failures
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('failures', 'generators') }}
    where failures.fails is null
)

select
    market_day,
    market,
    party_id,
    kind,
    min(lacks) as lacks
from untested
group by market_day, market, party_id, kind
