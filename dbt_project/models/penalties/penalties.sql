with rulings as (
    select
        penalty_id,
        action
    from {{ source('inputs', 'determinations') }}
    where action in ('impose_penalty', 'waive_penalty', 'dispute_penalty', 'refund_penalty')
    qualify row_number() over (partition by penalty_id order by decided_on desc, determination_id desc) = 1
),

calculated as (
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
        multipliers.multiplier,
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
        calculated.multiplier,
        calculated.calculated_amount,
        case
            when
                calculated.kind = 'fuel' and calculated.calculated_amount < rules.fuel_penalty_minimum_usd
                then 'below_minimum'
            when rulings.action in ('waive_penalty', 'refund_penalty') then 'waived'
            when rulings.action = 'dispute_penalty' then 'disputed'
            when rulings.action = 'impose_penalty' then 'imposed'
            else 'proposed'
        end as status
    from calculated
    inner join {{ ref('rulebook') }} as rules on calculated.market_day = rules.market_day
    left join rulings on calculated.penalty_id = rulings.penalty_id
)

select
    market_day,
    penalty_id,
    party_id,
    market,
    kind,
    {{ cents('base_amount') }} as base_amount,
    multiplier,
    case when status in ('waived', 'below_minimum') then 0 else calculated_amount end as amount,
    status,
    section,
    {{ cents('tcc_amount') }} as tcc_amount,
    calculated_amount,
    lacks_price
from ruled
