-- 23.4.3.4: the earlier penalties of the same kind against a Market Party, or against one that was its affiliate on
-- that earlier day.
with every_penalty as (
    select
        market_day,
        party_id,
        market,
        kind,
        status != 'imposed' as is_provisional
    from {{ source('run', 'earlier_penalties') }}
    where status not in ('waived', 'below_minimum')
    union all
    select
        market_day,
        party_id,
        market,
        kind,
        false as is_provisional
    from {{ source('inputs', 'penalty_history') }}
    where amount > 0
),

charged as (
    select
        market_day,
        party_id,
        market,
        kind,
        bool_and(is_provisional) as is_provisional
    from every_penalty
    group by market_day, party_id, market, kind
),

pairs as (
    select
        instances.market_day,
        instances.penalty_id,
        instances.party_id,
        instances.market,
        charged.market_day as earlier_day,
        charged.market as earlier_market,
        charged.party_id as earlier_party_id,
        charged.is_provisional,
        coalesce(own.affiliate_group, instances.party_id) = coalesce(other.affiliate_group, charged.party_id)
            as was_affiliated
    from {{ ref('penalty_instances') }} as instances
    inner join {{ ref('rulebook') }} as rules on instances.market_day = rules.market_day
    inner join charged
        on instances.kind = charged.kind and instances.market_day > charged.market_day
        and charged.market_day
        >= {{ add_months("date_trunc('month', instances.market_day)", '-rules.multiplier_lookback_months') }}
    left join {{ source('inputs', 'parties') }} as own
        on instances.party_id = own.party_id and {{ has_begun('own.valid_from', 'charged.market_day') }}
    left join {{ source('inputs', 'parties') }} as other
        on charged.party_id = other.party_id and {{ has_begun('other.valid_from', 'charged.market_day') }}
    qualify row_number() over (
        partition by instances.penalty_id, charged.market_day, charged.market, charged.party_id
        order by own.valid_from desc nulls last, other.valid_from desc nulls last
    ) = 1
)

select
    pairs.market_day,
    pairs.penalty_id,
    pairs.party_id,
    pairs.earlier_day,
    pairs.earlier_market,
    pairs.earlier_party_id,
    pairs.is_provisional,
    pairs.earlier_market = pairs.market as is_same_market,
    {{ capability_period('pairs.market_day', 'rules.summer_first_month') }}
    - {{ capability_period('pairs.earlier_day', 'rules.summer_first_month') }} as periods_before,
    pairs.earlier_party_id = pairs.party_id
    and pairs.earlier_day >= {{ add_months('pairs.market_day', '-rules.fuel_repeat_months') }}
    and (pairs.earlier_market = pairs.market or rules.fuel_penalty_edition = 'unified') as makes_fuel_repeat
from pairs
inner join {{ ref('rulebook') }} as rules on pairs.market_day = rules.market_day
where pairs.was_affiliated
