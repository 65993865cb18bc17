-- 23.4.2: the default bids that stand.
select
    decisions.market_day,
    decisions.generator_id,
    decisions.market,
    decisions.hour,
    decisions.component,
    defaults.from_mw,
    defaults.to_mw,
    defaults.bid,
    defaults.default_bid,
    decisions.procedure,
    case
        when decisions.procedure = 'reliability' then '23.3.1.2.3'
        when decisions.procedure = 'automated' and decisions.component = 'incremental' then '23.4.2.2.5'
        when decisions.procedure = 'automated' then '23.4.2.2.5.2'
        when decisions.procedure = 'guarantee' and decisions.market = 'RT' then '23.4.2.2.4.2'
        else '23.4.2.2.1'
    end as section,
    decisions.party_id,
    decisions.basis,
    decisions.is_inferred or defaults.is_inferred as is_inferred
from {{ ref('mitigation_decisions') }} as decisions
inner join {{ ref('default_bids') }} as defaults
    on {{ same_component('decisions', 'defaults') }} and decisions.basis = defaults.basis
where decisions.is_mitigated
union all
select
    market_day,
    generator_id,
    market,
    hour,
    component,
    from_mw,
    to_mw,
    bid,
    default_bid,
    'proposed' as procedure,
    '23.4.1' as section,
    party_id,
    'as_run' as basis,
    is_inferred
from {{ ref('production_floors') }}
