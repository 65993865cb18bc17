-- 23.4.3: each penalty.
with calculated as (
    select
        instances.market_day,
        instances.penalty_id,
        instances.party_id,
        instances.market,
        instances.kind,
        instances.section,
        instances.base_amount,
        instances.tcc_amount,
        instances.lacks_price,
        instances.lacks,
        instances.is_within_model_error,
        multipliers.multiplier,
        multipliers.is_provisional,
        {{ at_least_zero('instances.base_amount * multipliers.multiplier + instances.tcc_amount') }}
            as calculated_amount
    from {{ ref('penalty_instances') }} as instances
    inner join {{ ref('penalty_multipliers') }} as multipliers on instances.penalty_id = multipliers.penalty_id
),

ruled as (
    select
        calculated.market_day,
        calculated.penalty_id,
        calculated.party_id,
        calculated.market,
        calculated.kind,
        calculated.section,
        calculated.base_amount,
        calculated.tcc_amount,
        calculated.lacks_price,
        calculated.lacks,
        calculated.is_within_model_error,
        calculated.multiplier,
        calculated.is_provisional,
        calculated.calculated_amount,
        rulings.imposed_amount is not null as is_fixed,
        coalesce(rulings.imposed_amount, calculated.calculated_amount) - {{ absent_means('rulings.refunded', 0) }}
            as standing_amount,
        case
            when
                calculated.kind = 'fuel' and rulings.is_stated is not true
                and coalesce(rulings.imposed_amount, calculated.calculated_amount) < rules.fuel_penalty_minimum_usd
                then 'below_minimum'
            when
                rulings.refunded > 0
                and rulings.refunded >= coalesce(rulings.imposed_amount, calculated.calculated_amount)
                then 'waived'
            else coalesce(rulings.status, 'proposed')
        end as status
    from calculated
    inner join {{ ref('rulebook') }} as rules on calculated.market_day = rules.market_day
    left join {{ ref('penalty_rulings') }} as rulings on calculated.penalty_id = rulings.penalty_id
)

select
    market_day,
    penalty_id,
    party_id,
    market,
    kind,
    {{ cents('base_amount') }} as base_amount,
    multiplier,
    case when status in ('waived', 'below_minimum') then 0 else {{ cents('standing_amount') }} end as amount,
    status,
    section,
    {{ cents('tcc_amount') }} as tcc_amount,
    calculated_amount,
    lacks_price,
    nullif(
        concat_ws(
            '; ',
            case when is_within_model_error then 'the price effect is within the market model''s error' end,
            case
                when is_provisional then 'the multiplier is provisional: it counts a penalty that is not yet imposed'
            end,
            case
                when
                    is_fixed and status in ('imposed', 'disputed')
                    and standing_amount is distinct from calculated_amount
                    then 'the calculation differs from what was imposed'
            end
        ),
        ''
    ) as doubts,
    lacks
from ruled
