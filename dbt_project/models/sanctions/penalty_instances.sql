with amounts as (
    select
        market_day,
        market,
        party_id,
        kind,
        cast(sum({{ wide('mw') }} * lbmp) as decimal(30, 12)) as base_amount,
        0 as tcc_amount,
        '23.4.3.3.1' as section,
        bool_or(lbmp is null) as lacks_price,
        bool_or(is_inferred) as is_inferred
    from {{ ref('base_penalty_hours') }}
    group by market_day, market, party_id, kind
    union all
    select
        market_day,
        'RT' as market,
        party_id,
        'dispatch' as kind,
        cast({{ figure('sum(added_revenue_per_hour * minutes) / 60') }} as decimal(30, 12)) as base_amount,
        0 as tcc_amount,
        '23.4.3.3.2' as section,
        bool_or(lacks_price) as lacks_price,
        bool_or(is_inferred) as is_inferred
    from {{ ref('dispatch_revenues') }}
    group by market_day, party_id
    union all
    select
        market_day,
        market,
        party_id,
        'fuel' as kind,
        {{ unrounded('guarantee_change + energy_change') }} as base_amount,
        tcc_change as tcc_amount,
        case when uses_level_gap then '23.4.3.3.3.4' else '23.4.3.3.3.3' end as section,
        lacks_price,
        is_inferred
    from {{ ref('fuel_penalty_terms') }}
    union all
    select
        market_day,
        'RT' as market,
        party_id,
        'virtual' as kind,
        {{ unrounded('sum(gain)') }} as base_amount,
        0 as tcc_amount,
        '23.4.3.3.4' as section,
        bool_or(gain is null) as lacks_price,
        false as is_inferred
    from {{ ref('virtual_gains') }}
    group by market_day, party_id
)

select
    market_day,
    concat_ws('-', kind, market, market_day, party_id) as penalty_id,
    party_id,
    market,
    kind,
    base_amount,
    tcc_amount,
    section,
    lacks_price,
    is_inferred,
    not is_inferred and coalesce(base_amount > 0 or kind = 'fuel', false) as is_chargeable
from amounts
