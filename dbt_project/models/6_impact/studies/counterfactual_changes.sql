-- 23.3.2.2.2: how each study's bids differ from what was offered. withheld is supply put back at its reference
-- level; deviation is output added or taken away.
with withholding as (
    select
        withheld.market_day,
        withheld.generator_id,
        withheld.market,
        withheld.hour,
        withheld.affiliates,
        withheld.least_economic_mw,
        withheld.least_unoffered_mw,
        withheld.unoffered_from_mw,
        coalesce(corrected.basis, 'as_run') as basis
    from {{ ref('physical_withholding') }} as tested
    inner join {{ ref('withheld_capacity') }} as withheld on {{ same_hour('tested', 'withheld') }}
    left join {{ ref('basis_hours') }} as corrected
        on {{ same_hour('tested', 'corrected') }} and corrected.basis = 'corrected'
    where tested.failed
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
        withholding.basis
    from withholding
    inner join {{ ref('studied_components') }} as studied
        on {{ same_hour('withholding', 'studied') }} and studied.study = 'conduct'
    where withholding.least_economic_mw > 0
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
        coalesce(defaults.default_bid, defaults.bid) as value
    from replaced
    inner join {{ ref('default_bids') }} as defaults
        on {{ same_component('replaced', 'defaults') }} and replaced.basis = defaults.basis
    union all
    select
        withholding.market_day,
        withholding.market,
        'physical' as study,
        withholding.affiliates as group_id,
        withholding.generator_id,
        withholding.hour,
        'withheld' as component,
        greatest(withholding.unoffered_from_mw, levels.from_mw) as from_mw,
        least(withholding.unoffered_from_mw + withholding.least_unoffered_mw, levels.to_mw) as to_mw,
        levels.reference as value
    from withholding
    left join {{ ref('tested_levels') }} as levels
        on {{ holds_in('levels', 'withholding') }} and withholding.basis = levels.basis
        and withholding.unoffered_from_mw < levels.to_mw
        and withholding.unoffered_from_mw + withholding.least_unoffered_mw > levels.from_mw
    where withholding.least_unoffered_mw > 0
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
    market_day,
    market,
    study,
    group_id,
    generator_id,
    hour,
    component,
    {{ figure('from_mw') }} as from_mw,
    {{ figure('to_mw') }} as to_mw,
    {{ figure('value') }} as value
from changes
