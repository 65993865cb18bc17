select
    failures.market_day,
    failures.market,
    'conduct' as study,
    case
        when hours.constrained_area is not null and components.is_fuel_adjusted then hours.constrained_area
        else 'rest_of_state'
    end as group_id,
    hours.party_id,
    failures.generator_id,
    failures.hour,
    failures.component,
    failures.basis
from {{ ref('failed_components') }} as failures
inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('failures', 'hours') }}
inner join {{ ref('bid_components') }} as components on failures.component = components.component
where failures.basis = 'as_run' and failures.needs_impact_test
union all
select
    failures.market_day,
    failures.market,
    'fuel' as study,
    hours.affiliates as group_id,
    hours.party_id,
    failures.generator_id,
    failures.hour,
    failures.component,
    failures.basis
from {{ ref('failed_components') }} as failures
inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('failures', 'hours') }}
inner join {{ ref('bid_components') }} as components on failures.component = components.component
inner join {{ ref('fuel_submission_fates') }} as used on {{ same_hour('failures', 'used') }} and used.is_used
inner join {{ ref('rulebook') }} as rules on failures.market_day = rules.market_day
where
    failures.basis = 'fuel_test' and components.is_fuel_adjusted and not used.is_penalty_exempt
    and not (failures.component = 'start_up' and failures.market = 'RT' and rules.fuel_penalty_edition = 'split')
union all
select
    departures.market_day,
    departures.market,
    'filing' as study,
    'state' as group_id,
    hours.party_id,
    departures.generator_id,
    departures.hour,
    departures.component,
    'as_run' as basis
from {{ ref('departing_components') }} as departures
inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('departures', 'hours') }}
