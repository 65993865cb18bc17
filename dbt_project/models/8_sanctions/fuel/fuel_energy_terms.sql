-- 23.4.3.3.3.3: each generator's MWh times the change that it is charged for: in LBMP, or in the split edition's real-
-- time market, between the reference levels.
with changes as (
    select
        energy.market_day,
        energy.generator_id,
        energy.market,
        energy.hour,
        energy.party_id,
        energy.mwh,
        energy.is_counted,
        energy.lacks,
        energy.is_inferred,
        case
            when not energy.uses_level_gap then prices.lbmp_change
            when gaps.hour is null then 0
            else gaps.level_gap
        end as price_change,
        case when energy.uses_level_gap then 'no fuel cost or level for a submission' else 'no study of the price' end
            as price_lacks
    from {{ ref('fuel_penalty_energy') }} as energy
    left join {{ ref('price_changes') }} as prices
        on prices.study = 'fuel' and {{ same_hour('energy', 'prices') }} and energy.party_id = prices.party_id
    left join {{ ref('level_gaps') }} as gaps on {{ same_hour('energy', 'gaps') }}
)

select
    market_day,
    generator_id,
    market,
    hour,
    party_id,
    mwh,
    price_change,
    is_inferred,
    case when price_change = 0 then 0 when is_counted then {{ wide('mwh') }} * price_change end as charge,
    case
        when price_change = 0 then null
        when is_counted is null then lacks
        when mwh is null then 'no real-time bid or schedule'
        when price_change is null then price_lacks
    end as lacks
from changes
