-- 23.3.2.2.3: the failing bids that each study replaces with default bids.
select
    failures.market_day,
    failures.market,
    'conduct' as study,
    case
        when generators.constrained_area is not null and components.is_fuel_adjusted then generators.constrained_area
        else 'rest_of_state'
    end as group_id,
    generators.party_id,
    failures.generator_id,
    failures.hour,
    failures.component,
    failures.basis
from {{ ref('failed_components') }} as failures
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('failures', 'generators') }}
inner join {{ ref('bid_components') }} as components on failures.component = components.component
where failures.basis = 'as_run' and failures.needs_impact_test
union all
select
    failures.market_day,
    failures.market,
    'fuel' as study,
    generators.affiliates as group_id,
    generators.party_id,
    failures.generator_id,
    failures.hour,
    failures.component,
    'fuel_test' as basis
from {{ ref('fuel_failures') }} as failures
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('failures', 'generators') }}
where failures.fails
union all
select
    departures.market_day,
    departures.market,
    'filing' as study,
    'state' as group_id,
    generators.party_id,
    departures.generator_id,
    departures.hour,
    departures.component,
    'as_run' as basis
from {{ ref('departing_components') }} as departures
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('departures', 'generators') }}
