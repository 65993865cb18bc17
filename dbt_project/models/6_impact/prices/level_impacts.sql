-- 23.4.3.3.3.2.2: the split edition's own real-time LBMP test: a bid has an impact if the LBMP lies between its updated
-- reference level and the lesser of the bid and the level that was used.
with pieces as (
    select
        studied.market_day,
        studied.market,
        studied.study,
        studied.group_id,
        studied.party_id,
        studied.generator_id,
        studied.hour,
        hours.location,
        hours.lbmp,
        updated.component,
        updated.from_mw,
        updated.reference as updated_level,
        {{ lower_of('updated.bid', 'original.reference') }} as original_level
    from {{ ref('studied_components') }} as studied
    inner join {{ ref('rulebook') }} as rules on studied.market_day = rules.market_day
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('studied', 'hours') }}
    inner join {{ ref('default_bids') }} as updated
        on {{ same_component('studied', 'updated') }} and updated.basis = 'fuel_test'
    inner join {{ ref('default_bids') }} as original
        on {{ same_component('studied', 'original') }} and original.basis = 'as_run'
        and (updated.to_mw is null or (updated.to_mw > original.from_mw and updated.from_mw < original.to_mw))
    where
        studied.study = 'fuel' and studied.market = 'RT' and rules.fuel_penalty_edition = 'split'
        and updated.reference is not null
)

select
    market_day,
    market,
    study,
    group_id,
    party_id,
    generator_id,
    hour,
    location,
    lbmp,
    updated_level,
    original_level,
    lbmp between updated_level and original_level as has_impact
from pieces
qualify row_number() over (
    partition by generator_id, hour
    order by lbmp between updated_level and original_level desc, component asc, from_mw desc, original_level asc
) = 1
