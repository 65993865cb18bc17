-- 23.4.3.2: the MW and price of each Mitigated Hour.
with determined as (
    select
        market_day,
        generator_id,
        market,
        hour,
        action,
        arg_max(value, (decided_on, load_order)) as mw
    from {{ ref('determined_hours') }}
    where action in ('sanction_parameters', 'sanction_other_information')
    group by market_day, generator_id, market, hour, action
),

generator_hours as (
    select
        market_day,
        generator_id,
        market,
        hour,
        'physical_withholding' as kind,
        'energy' as product,
        mw,
        null as own_price,
        is_charged,
        lacks,
        is_inferred
    from {{ ref('physically_withheld_hours') }}
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        'economic_withholding' as kind,
        product,
        mw,
        price as own_price,
        is_charged,
        lacks,
        is_inferred
    from {{ ref('economically_withheld_hours') }}
    union all
    select
        market_day,
        generator_id,
        market,
        hour,
        replace(action, 'sanction_', '') as kind,
        'energy' as product,
        mw,
        null as own_price,
        true as is_charged,
        null as lacks,
        false as is_inferred
    from determined
),

priced as (
    select
        hours.market_day,
        hours.market,
        hours.kind,
        generators.party_id,
        hours.generator_id as subject,
        hours.hour,
        hours.product,
        hours.mw,
        case when hours.product = 'energy' then {{ own_lbmp() }} else hours.own_price end as price,
        hours.is_charged,
        hours.lacks,
        hours.is_inferred or generators.is_inferred as is_inferred
    from generator_hours as hours
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
    {{ join_prices('generators', 'hours') }}
    union all
    select
        market_day,
        'RT' as market,
        'load_bid' as kind,
        party_id,
        zone as subject,
        hour,
        'energy' as product,
        penalty_level_mw as mw,
        lbmp as price,
        true as is_charged,
        null as lacks,
        false as is_inferred
    from {{ ref('load_bid_charges') }}
    where not is_waived
)

select
    market_day,
    market,
    kind,
    party_id,
    subject,
    hour,
    product,
    mw,
    price,
    is_charged,
    is_inferred,
    case when is_charged then {{ wide('mw') }} * price end as charge,
    case
        when not is_charged or is_charged is null or mw is null then lacks
        when price is null and product = 'energy' then 'no LBMP'
        when price is null then 'no ancillary price'
    end as lacks
from priced
where mw is distinct from 0 and (price < 0) is not true
