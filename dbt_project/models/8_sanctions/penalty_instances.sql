-- 23.4.3.3: each Market Party's conduct of one kind, in one market, on one day, before any multiplier.
with amounts as (
    select
        market_day,
        market,
        party_id,
        kind,
        {{ unrounded(whole_sum('charge')) }} as base_amount,
        0 as tcc_amount,
        '23.4.3.3.1' as section,
        min(lacks) as lacks,
        bool_or(is_inferred and is_charged) as is_inferred
    from {{ ref('base_penalty_hours') }}
    group by market_day, market, party_id, kind
    having bool_or(is_charged)
    union all
    select
        market_day,
        'RT' as market,
        party_id,
        'dispatch' as kind,
        {{ unrounded(figure(whole_sum('added_revenue'))) }} as base_amount,
        0 as tcc_amount,
        '23.4.3.3.2' as section,
        min(lacks) as lacks,
        bool_or(is_inferred) as is_inferred
    from {{ ref('dispatch_revenues') }}
    group by market_day, party_id
    having bool_or(is_charged)
    union all
    select
        market_day,
        market,
        party_id,
        'fuel' as kind,
        {{ unrounded('guarantee_change + energy_change') }} as base_amount,
        tcc_change as tcc_amount,
        case when uses_level_gap then '23.4.3.3.3.4' else '23.4.3.3.3.3' end as section,
        lacks,
        is_inferred
    from {{ ref('fuel_penalty_terms') }}
    union all
    select
        market_day,
        'RT' as market,
        party_id,
        'virtual' as kind,
        {{ unrounded(whole_sum('gain')) }} as base_amount,
        0 as tcc_amount,
        '23.4.3.3.4' as section,
        case when count(gain) < count(*) then 'no LBMP' end as lacks,
        false as is_inferred
    from {{ ref('virtual_gains') }}
    group by market_day, party_id
),

uncertain as (
    select distinct
        market_day,
        market,
        party_id,
        case study when 'physical' then 'physical_withholding' when 'conduct' then 'economic_withholding' else study end
            as kind
    from {{ ref('impact_hours') }}
    where has_impact and is_within_model_error
),

imposed as (
    select distinct
        market_day,
        market,
        party_id,
        kind
    from {{ ref('penalty_events') }}
    where action = 'impose_penalty' and coalesce(value, recorded_amount) is not null
)

select
    amounts.market_day,
    concat_ws('-', amounts.kind, amounts.market, amounts.market_day, amounts.party_id) as penalty_id,
    amounts.party_id,
    amounts.market,
    amounts.kind,
    amounts.base_amount,
    amounts.tcc_amount,
    amounts.section,
    amounts.base_amount + amounts.tcc_amount is null as lacks_price,
    amounts.is_inferred,
    imposed.kind is not null
    or (not amounts.is_inferred and (amounts.kind = 'fuel' or (amounts.base_amount > 0) is not false)) as is_chargeable,
    amounts.lacks,
    uncertain.kind is not null as is_within_model_error
from amounts
left join uncertain on {{ same_party_day('amounts', 'uncertain') }} and amounts.kind = uncertain.kind
left join imposed on {{ same_party_day('amounts', 'imposed') }} and amounts.kind = imposed.kind
union all
select
    imposed.market_day,
    concat_ws('-', imposed.kind, imposed.market, imposed.market_day, imposed.party_id) as penalty_id,
    imposed.party_id,
    imposed.market,
    imposed.kind,
    case when open_grounds.kind is null then 0 end as base_amount,
    0 as tcc_amount,
    '23.4.3.2' as section,
    open_grounds.kind is not null as lacks_price,
    false as is_inferred,
    true as is_chargeable,
    open_grounds.lacks,
    false as is_within_model_error
from imposed
left join {{ ref('open_grounds') }} as open_grounds
    on {{ same_party_day('imposed', 'open_grounds') }} and imposed.kind = open_grounds.kind
left join amounts on {{ same_party_day('imposed', 'amounts') }} and imposed.kind = amounts.kind
where amounts.kind is null
