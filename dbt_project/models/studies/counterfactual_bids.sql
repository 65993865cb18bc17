with corrected as (
    select
        generator_id,
        market,
        hour,
        basis
    from {{ ref('basis_hours') }}
    where basis = 'corrected'
),

replaced as (
    select
        market_day,
        market,
        study,
        group_id,
        generator_id,
        hour,
        component,
        basis
    from {{ ref('studied_components') }}
    union all
    select
        withholding.market_day,
        withholding.market,
        'physical' as study,
        withholding.affiliates as group_id,
        withholding.generator_id,
        withholding.hour,
        studied.component,
        coalesce(corrected.basis, 'as_run') as basis
    from {{ ref('physical_withholding') }} as withholding
    inner join
        {{ ref('studied_components') }} as studied
        on {{ same_hour('withholding', 'studied') }} and studied.study = 'conduct'
    left join corrected on {{ same_hour('withholding', 'corrected') }}
    where withholding.failed and withholding.economic_mw > 0
),

unbid as (
    select
        withholding.market_day,
        withholding.market,
        withholding.affiliates,
        withholding.generator_id,
        withholding.hour,
        withholding.offered_mw as from_mw,
        withholding.offered_mw + withholding.withheld_mw - withholding.economic_mw as to_mw,
        coalesce(corrected.basis, 'as_run') as basis
    from {{ ref('physical_withholding') }} as withholding
    left join corrected on {{ same_hour('withholding', 'corrected') }}
    where withholding.failed and withholding.withheld_mw > withholding.economic_mw
),

changes as (
    select
        replaced.market_day,
        replaced.market,
        replaced.study,
        replaced.group_id,
        replaced.generator_id,
        replaced.hour,
        replaced.component,
        defaults.from_mw,
        defaults.to_mw,
        defaults.default_bid as value
    from replaced
    inner join
        {{ ref('default_bids') }} as defaults
        on {{ same('replaced', 'defaults', ['generator_id', 'market', 'hour', 'basis', 'component']) }}
    union all
    select
        unbid.market_day,
        unbid.market,
        'physical' as study,
        unbid.affiliates as group_id,
        unbid.generator_id,
        unbid.hour,
        'withheld' as component,
        greatest(unbid.from_mw, levels.from_mw) as from_mw,
        least(unbid.to_mw, levels.to_mw) as to_mw,
        levels.value
    from unbid
    left join {{ ref('reference_levels') }} as levels
        on
            {{ same_market_day('unbid', 'levels') }} and unbid.basis = levels.basis
            and levels.component = 'incremental'
            and unbid.hour >= levels.from_hour
            and unbid.hour < levels.to_hour
            and unbid.to_mw > levels.from_mw
            and unbid.from_mw < levels.to_mw
    union all
    select
        market_day,
        market,
        'dispatch' as study,
        affiliates as group_id,
        generator_id,
        hour,
        'deviation' as component,
        null as from_mw,
        null as to_mw,
        {{ figure('sum((shortfall_mw - excess_mw) * minutes) / 60') }} as value
    from {{ ref('dispatch_deviations') }}
    where failed
    group by market_day, market, affiliates, generator_id, hour
    union all
    select
        market_day,
        market,
        'uneconomic' as study,
        affiliates as group_id,
        generator_id,
        hour,
        'deviation' as component,
        null as from_mw,
        null as to_mw,
        -scheduled_mw as value
    from {{ ref('uneconomic_production') }}
    where failed
)

select
    changes.market_day,
    changes.market,
    studies.run,
    changes.generator_id,
    changes.hour,
    changes.component,
    {{ figure('changes.from_mw') }} as from_mw,
    {{ figure('changes.to_mw') }} as to_mw,
    {{ figure('changes.value') }} as value
from changes
inner join
    {{ ref('studies') }} as studies
    on {{ same('changes', 'studies', ['market_day', 'market', 'study', 'group_id']) }}
where studies.needs_model
