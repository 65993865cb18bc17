-- 23.3.1.2: the level from which each threshold is worked.
with levels as (
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        from_mw,
        to_hour,
        to_mw,
        value as reference,
        null as lowest_value,
        null as lacks,
        is_inferred
    from {{ ref('reference_levels') }}
    union all
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        from_mw,
        to_hour,
        to_mw,
        value as reference,
        lowest_value,
        reason as lacks,
        false as is_inferred
    from {{ ref('merged_levels') }}
    where value is null or basis = 'unsubmitted'
    union all
    select
        market_day,
        generator_id,
        market,
        basis,
        'time_total' as component,
        from_hour,
        null as from_mw,
        to_hour,
        null as to_mw,
        0 as reference,
        null as lowest_value,
        null as lacks,
        false as is_inferred
    from {{ ref('basis_periods') }}
),

reliability_days as (
    select distinct
        market_day,
        generator_id,
        market
    from {{ ref('reliability_hours') }}
)

select
    levels.market_day,
    levels.generator_id,
    levels.market,
    levels.basis,
    levels.component,
    levels.from_hour,
    levels.from_mw,
    levels.to_hour,
    levels.to_mw,
    levels.reference,
    levels.lacks,
    levels.is_inferred,
    components.class,
    components.is_maximum,
    {{ cents('case
        when levels.reference is not null then levels.reference
        when levels.lowest_value > 0 then levels.lowest_value
        when components.is_never_negative then 0
        when levels.component = \'non_sync_10\' then rules.non_sync_reserve_cap_usd
    end') }} as level,
    case
        when levels.reference is not null then null
        when levels.component = 'non_sync_10' then 'highest'
        else 'lowest'
    end as bound,
    generators.constrained_area as area,
    reliability_days.market is not null as has_reliability_commitment
from levels
inner join {{ ref('bid_components') }} as components on levels.component = components.component
inner join {{ ref('rulebook') }} as rules on levels.market_day = rules.market_day
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('levels', 'generators') }}
left join reliability_days on {{ same_market_day('levels', 'reliability_days') }}
