with deviations as (
    select deviations.market_day, deviations.affiliates, deviations.party_id, deviations.hour, sum(deviations.minutes) as minutes
    from {{ ref('dispatch_deviations') }} as deviations
    inner join {{ ref('impact_hours') }} as impacts on impacts.study = 'dispatch' and {{ same('deviations', 'impacts', ['party_id', 'hour']) }}
    where deviations.failed
    group by deviations.market_day, deviations.affiliates, deviations.party_id, deviations.generator_id, deviations.hour
),

charged as (
    select
        deviations.market_day, deviations.party_id, deviations.hour, least(deviations.minutes, 60) as minutes,
        generators.generator_id, generators.zone, generators.is_inferred
    from deviations
    inner join {{ ref('generator_days') }} as generators on {{ same('deviations', 'generators', ['market_day', 'affiliates']) }}
    qualify row_number() over (
        partition by generators.generator_id, deviations.hour
        order by generators.party_id != deviations.party_id, deviations.party_id, deviations.minutes desc
    ) = 1
),

metered as (
    select generator_id, hour, {{ figure('sum(actual_mw * minutes) / sum(minutes)') }} as actual_mw
    from {{ ref('dispatch_deviations') }}
    group by generator_id, hour
),

service_changes as (
    select
        charged.generator_id, charged.hour, services.settled_mw, prices.as_offered - prices.reference as price_change
    from charged
    inner join {{ ref('settled_services') }} as services on {{ same('charged', 'services', ['generator_id', 'hour']) }} and services.market = 'RT'
    inner join {{ ref('study_prices') }} as prices
        on
            prices.study = 'dispatch' and {{ same('charged', 'prices', ['party_id', 'hour']) }} and services.product = prices.product
            and prices.location in (charged.zone, 'NYCA')
    qualify row_number() over (partition by charged.generator_id, charged.hour, services.product order by prices.location = 'NYCA') = 1
),

services as (
    select generator_id, hour, sum({{ wide('settled_mw') }} * price_change) as added_revenue
    from service_changes
    group by generator_id, hour
)

select
    charged.market_day, charged.party_id, charged.generator_id, charged.hour, charged.minutes,
    {{ unrounded('coalesce(' ~ wide('coalesce(metered.actual_mw - coalesce(day_ahead.scheduled_mw, 0), hours.settled_mw)') ~ ' * changes.lbmp_change, 0) + coalesce(services.added_revenue, 0)') }} as added_revenue_per_hour,
    charged.is_inferred or coalesce(hours.is_inferred, day_ahead.is_inferred, false) as is_inferred
from charged
left join metered on {{ same('charged', 'metered', ['generator_id', 'hour']) }}
left join {{ ref('settled_hours') }} as hours on {{ same('charged', 'hours', ['generator_id', 'hour']) }} and hours.market = 'RT'
left join {{ ref('assessed_hours') }} as day_ahead on {{ same('charged', 'day_ahead', ['generator_id', 'hour']) }} and day_ahead.market = 'DA'
left join {{ ref('price_changes') }} as changes on changes.study = 'dispatch' and {{ same('charged', 'changes', ['party_id', 'generator_id', 'hour']) }}
left join services on {{ same('charged', 'services', ['generator_id', 'hour']) }}
