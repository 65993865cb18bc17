with deviations as (
    select
        deviations.market_day,
        deviations.affiliates,
        deviations.party_id,
        deviations.hour,
        deviations.start,
        deviations.minutes
    from {{ ref('dispatch_deviations') }} as deviations
    inner join
        {{ ref('impact_hours') }} as impacts
        on impacts.study = 'dispatch' and {{ same('deviations', 'impacts', ['party_id', 'hour']) }}
    where deviations.failed
),

intervals as (
    select
        deviations.market_day,
        deviations.party_id,
        deviations.hour,
        deviations.start,
        epoch(deviations.start) / 60 as start_minute,
        epoch(deviations.start) / 60 + deviations.minutes as end_minute,
        generators.generator_id,
        generators.zone,
        generators.is_inferred
    from deviations
    inner join
        {{ ref('generator_days') }} as generators
        on {{ same('deviations', 'generators', ['market_day', 'affiliates']) }}
    qualify row_number() over (
            partition by generators.generator_id, deviations.start
            order by generators.party_id != deviations.party_id, deviations.party_id asc, deviations.minutes desc
        ) = 1
),

-- Two generators' intervals may overlap, and a minute counts once.
charged as (
    select
        market_day,
        party_id,
        hour,
        start,
        generator_id,
        zone,
        is_inferred,
        greatest(
            end_minute - greatest(
                start_minute,
                max(end_minute)
                    over (
                        partition by generator_id, hour order by start rows between unbounded preceding and 1 preceding
                    )
            ),
            0
        ) as minutes
    from intervals
),

service_changes as (
    select
        charged.generator_id,
        charged.start,
        services.settled_mw,
        prices.as_offered - prices.reference as price_change
    from charged
    inner join
        {{ ref('settled_services') }} as services
        on {{ same('charged', 'services', ['generator_id', 'hour']) }} and services.market = 'RT'
    inner join {{ ref('study_prices') }} as prices
        on
            prices.study = 'dispatch'
            and {{ same('charged', 'prices', ['party_id', 'hour']) }}
            and services.product = prices.product
            and prices.location in (charged.zone, 'NYCA')
    qualify row_number()
            over (partition by charged.generator_id, charged.start, services.product order by prices.location = 'NYCA')
        = 1
),

services as (
    select
        generator_id,
        start,
        sum({{ wide('settled_mw') }} * price_change) as added_revenue
    from service_changes
    group by generator_id, start
),

outputs as (
    select
        charged.market_day,
        charged.party_id,
        charged.generator_id,
        charged.hour,
        charged.start,
        charged.minutes,
        coalesce(metered.actual_mw - coalesce(day_ahead.scheduled_mw, 0), hours.settled_mw, 0) as settled_mw,
        charged.is_inferred or coalesce(hours.is_inferred, day_ahead.is_inferred, false) as is_inferred
    from charged
    asof left join
        {{ ref('dispatch_deviations') }} as metered
        on {{ same('charged', 'metered', ['generator_id', 'hour']) }} and charged.start >= metered.start
    left join
        {{ ref('settled_hours') }} as hours
        on {{ same('charged', 'hours', ['generator_id', 'hour']) }} and hours.market = 'RT'
    left join
        {{ ref('assessed_hours') }} as day_ahead
        on {{ same('charged', 'day_ahead', ['generator_id', 'hour']) }} and day_ahead.market = 'DA'
)

select
    outputs.market_day,
    outputs.party_id,
    outputs.generator_id,
    outputs.start,
    {{ figure('outputs.minutes') }} as minutes,
    cast(
        {{ wide('outputs.settled_mw') }} * coalesce(changes.lbmp_change, 0)
        + coalesce(services.added_revenue, 0) as decimal(30, 12)
    ) as added_revenue_per_hour,
    changes.hour is not null and changes.lbmp_change is null and outputs.settled_mw != 0 as lacks_price,
    outputs.is_inferred
from outputs
left join
    {{ ref('price_changes') }} as changes
    on changes.study = 'dispatch' and {{ same('outputs', 'changes', ['party_id', 'generator_id', 'hour']) }}
left join services on {{ same('outputs', 'services', ['generator_id', 'start']) }}
