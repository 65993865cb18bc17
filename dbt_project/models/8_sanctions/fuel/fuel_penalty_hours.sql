-- 23.4.3.3.3: the hours over which a fuel penalty is summed, once either impact test has failed: every hour in the
-- split edition's day-ahead market, else those in which a bid on inaccurate information had an impact. is_counted is
-- blank where that cannot be told.
with bids as (
    select
        failures.market_day,
        failures.market,
        failures.hour,
        generators.party_id,
        failures.fails,
        prices.has_impact as has_price_impact,
        -- A bid that could not be tested may have had an impact on any guarantee that its generator earned.
        case
            when failures.fails then effects.lowers_cost and effects.test_fails
            when costs.unrecovered_cost <= 0 then false
        end as has_guarantee_impact,
        case
            when failures.fails is null then 'no fuel cost or level for a submission'
            when prices.has_impact is null then prices.lacks
            else effects.lacks
        end as lacks
    from {{ ref('fuel_failures') }} as failures
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('failures', 'generators') }}
    left join {{ ref('unrecovered_costs') }} as costs on {{ same_market_day('failures', 'costs') }}
    left join {{ ref('impact_hours') }} as prices
        on prices.study = 'fuel' and generators.party_id = prices.party_id
        and {{ same('failures', 'prices', ['market', 'hour']) }}
    left join {{ ref('guarantee_effects') }} as effects
        on {{ same_component('failures', 'effects') }} and effects.study = 'fuel'
),

hours as (
    select
        market_day,
        market,
        party_id,
        hour,
        {{ in_any_row('fails and (has_price_impact or has_guarantee_impact)') }} as had_impact,
        min(lacks) as lacks
    from bids
    group by market_day, market, party_id, hour
),

impacts as (
    select distinct
        market_day,
        market,
        party_id
    from {{ ref('impact_results') }}
    where study = 'fuel' and failed and test in ('lbmp', 'guarantee')
),

counted as (
    select
        impacts.market_day,
        impacts.market,
        impacts.party_id,
        calendar.hour,
        rules.fuel_penalty_edition = 'split' and impacts.market = 'RT' as uses_level_gap,
        (rules.fuel_penalty_edition = 'split' and impacts.market = 'DA')
        or (hours.hour is not null and hours.had_impact) as is_counted,
        hours.lacks
    from impacts
    inner join {{ ref('rulebook') }} as rules on impacts.market_day = rules.market_day
    inner join {{ ref('calendar_hours') }} as calendar on impacts.market_day = calendar.market_day
    left join hours on {{ same_party_day('impacts', 'hours') }} and calendar.hour = hours.hour
)

select
    market_day,
    market,
    party_id,
    hour,
    uses_level_gap,
    is_counted,
    case when is_counted is null then lacks end as lacks
from counted
where is_counted is not false
