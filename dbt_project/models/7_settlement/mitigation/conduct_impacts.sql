-- 23.3.2.1: each component that failed conduct as run, or may have, with its price and guarantee impact.
with components as (
    select
        market_day,
        generator_id,
        market,
        hour,
        component,
        true as fails,
        needs_impact_test,
        fails_reliability,
        null as lacks
    from {{ ref('failed_components') }}
    where basis = 'as_run'
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        component,
        null as fails,
        null as needs_impact_test,
        null as fails_reliability,
        lacks
    from {{ ref('doubtful_components') }}
),

prices as (
    select
        studied.generator_id,
        studied.market,
        studied.hour,
        studied.component,
        {{ in_any_row('impacts.has_impact') }} as has_impact,
        {{ in_any_row('impacts.has_impact and impacts.hour = studied.hour') }} as has_impact_in_its_hour,
        min(impacts.lacks) as lacks
    from {{ ref('studied_components') }} as studied
    inner join {{ ref('impact_hours') }} as impacts
        on {{ same_study('studied', 'impacts') }} and studied.party_id = impacts.party_id
        and {{ answers_for('studied', 'impacts') }}
    where studied.study = 'conduct'
    group by studied.generator_id, studied.market, studied.hour, studied.component
)

select
    components.market_day,
    components.generator_id,
    components.market,
    components.hour,
    components.component,
    components.fails,
    components.needs_impact_test,
    components.fails_reliability,
    components.needs_impact_test and prices.has_impact and cleared.hour is null as has_price_impact,
    components.needs_impact_test and prices.has_impact_in_its_hour as has_impact_in_its_hour,
    components.needs_impact_test and guarantees.hour is not null and guarantees.lowers_cost and guarantees.test_fails
    and (retest.hour is null or retest.test_fails) as has_guarantee_impact,
    guarantees.lowers_cost,
    coalesce(components.lacks, case when guarantees.test_fails is null then guarantees.lacks end, prices.lacks) as lacks
from components
left join prices on {{ same_component('components', 'prices') }}
left join {{ ref('cleared_doubts') }} as cleared on {{ same_component('components', 'cleared') }}
left join {{ ref('guarantee_effects') }} as guarantees
    on {{ same_component('components', 'guarantees') }} and guarantees.study = 'conduct'
left join {{ ref('guarantee_effects') }} as retest
    on {{ same_component('components', 'retest') }} and retest.study = 'verified_costs'
