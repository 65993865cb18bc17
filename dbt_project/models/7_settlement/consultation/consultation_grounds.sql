-- 23.3.3.2: the matters on which a Market Party is to be consulted.
with matters as (
    select
        market_day,
        market,
        party_id,
        procedure
    from {{ ref('mitigation_grounds') }}
    where procedure != 'automated'
    union
    select
        market_day,
        market,
        party_id,
        null as procedure
    from {{ source('inputs', 'consultations') }}
)

select
    market_day,
    market,
    party_id,
    case
        when bool_or(procedure = 'reliability') then 'reliability'
        when bool_or(procedure = 'guarantee') then 'guarantee'
        when count(procedure) > 0 then 'price'
        else 'none'
    end as ground,
    bool_or(procedure = 'reliability' or (procedure = 'guarantee' and market = 'RT')) is true as has_deadlines
from matters
group by market_day, market, party_id
