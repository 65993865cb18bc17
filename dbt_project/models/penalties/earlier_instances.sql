with charged as (
    select
        market_day,
        party_id,
        market,
        kind
    from {{ source('run', 'earlier_penalties') }}
    where status not in ('waived', 'below_minimum')
    union
    select
        market_day,
        party_id,
        market,
        kind
    from {{ source('inputs', 'penalty_history') }}
    where amount > 0
)

select
    instances.market_day,
    instances.penalty_id,
    charged.market_day as earlier_day,
    charged.market as earlier_market,
    charged.party_id as earlier_party_id,
    charged.market = instances.market as is_same_market,
    {{ capability_period('instances.market_day', 'rules.summer_first_month') }}
    - {{ capability_period('charged.market_day', 'rules.summer_first_month') }} as periods_before,
    charged.party_id = instances.party_id
    and charged.market_day >= {{ add_months('instances.market_day', '-rules.fuel_repeat_months') }}
    and (charged.market = instances.market or rules.fuel_penalty_edition = 'unified') as makes_fuel_repeat
from {{ ref('penalty_instances') }} as instances
inner join {{ ref('rulebook') }} as rules on instances.market_day = rules.market_day
inner join charged
    on
        instances.kind = charged.kind and instances.market_day > charged.market_day
        and charged.market_day
        >= {{ add_months("date_trunc('month', instances.market_day)", '-rules.multiplier_lookback_months') }}
left join {{ ref('party_days') }} as own on {{ same('instances', 'own', ['market_day', 'party_id']) }}
left join
    {{ ref('party_days') }} as other
    on instances.market_day = other.market_day and charged.party_id = other.party_id
where coalesce(own.affiliates, instances.party_id) = coalesce(other.affiliates, charged.party_id)
