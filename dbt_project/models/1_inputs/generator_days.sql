-- Each generator on each day.
with listed as (
    select
        days.market_day,
        generators.generator_id,
        generators.party_id,
        generators.zone,
        generators.ptid,
        generators.capability_mw,
        generators.constrained_area,
        generators.in_nyca,
        generators.in_city,
        generators.fuel,
        generators.fuel_share,
        generators.response_rate_mw_per_min,
        generators.round_trip_efficiency,
        generators.similar_group
    from {{ ref('active_days') }} as days
    inner join {{ source('inputs', 'generators') }} as generators
        on {{ has_begun('generators.valid_from', 'days.market_day') }}
    qualify
        row_number() over (
            partition by days.market_day, generators.generator_id order by generators.valid_from desc nulls last
        ) = 1
        and (generators.valid_to is null or days.market_day <= generators.valid_to)
),

present as (
    select
        market_day,
        generator_id
    from listed
    union
    select
        market_day,
        generator_id
    from {{ ref('participations') }}
)

select
    present.market_day,
    present.generator_id,
    coalesce(listed.party_id, present.generator_id) as party_id,
    coalesce(parties.affiliates, listed.party_id, present.generator_id) as affiliates,
    coalesce(listed.zone, 'NYCA') as zone,
    listed.ptid,
    listed.capability_mw,
    listed.constrained_area,
    coalesce(listed.in_nyca, true) as in_nyca,
    coalesce(listed.in_city, zones.is_in_city is true) as in_city,
    listed.fuel,
    case when listed.fuel is null then 0 else coalesce(listed.fuel_share, rules.default_fuel_share) end as fuel_share,
    listed.response_rate_mw_per_min,
    listed.round_trip_efficiency,
    listed.similar_group,
    listed.generator_id is null as is_inferred
from present
inner join {{ ref('rulebook') }} as rules on present.market_day = rules.market_day
left join listed on {{ same_generator_day('present', 'listed') }}
left join {{ ref('party_days') }} as parties on {{ same('listed', 'parties', ['market_day', 'party_id']) }}
left join {{ ref('load_zones') }} as zones on listed.zone in (zones.zone, zones.letter)
