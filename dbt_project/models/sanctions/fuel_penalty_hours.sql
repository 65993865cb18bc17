with impacts as (
    select
        market_day,
        market,
        party_id,
        bool_or(test = 'guarantee') as has_guarantee_impact
    from {{ ref('impact_results') }}
    where study = 'fuel' and failed and test in ('lbmp', 'guarantee')
    group by market_day, market, party_id
),

failing_hours as (
    select distinct
        market,
        party_id,
        hour
    from {{ ref('studied_hours') }}
    where study = 'fuel'
)

select
    impacts.market_day,
    impacts.market,
    impacts.party_id,
    calendar.hour,
    rules.fuel_penalty_edition = 'split' and impacts.market = 'RT' as uses_level_gap
from impacts
inner join {{ ref('rulebook') }} as rules on impacts.market_day = rules.market_day
inner join {{ ref('calendar_hours') }} as calendar on impacts.market_day = calendar.market_day
left join
    failing_hours
    on {{ same('impacts', 'failing_hours', ['market', 'party_id']) }} and calendar.hour = failing_hours.hour
left join
    {{ ref('impact_hours') }} as prices
    on prices.study = 'fuel' and {{ same_party_day('impacts', 'prices') }} and calendar.hour = prices.hour
where
    (rules.fuel_penalty_edition = 'split' and impacts.market = 'DA')
    or (failing_hours.hour is not null and (impacts.has_guarantee_impact or prices.hour is not null))
