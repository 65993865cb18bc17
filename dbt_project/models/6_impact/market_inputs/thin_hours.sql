-- 23.3.2.2.2: the hours in which the loaded bids and imports cannot meet half of the load.
with supply as (
    select
        market_day,
        market,
        hour,
        sum(greatest(offered_mw, scheduled_mw)) as supply_mw
    from {{ ref('generator_hours') }}
    group by market_day, market, hour
)

select
    supply.market_day,
    supply.market,
    supply.hour
from supply
inner join {{ ref('state_loads') }} as loads on supply.hour = loads.hour
inner join {{ ref('rulebook') }} as rules on supply.market_day = rules.market_day
where supply.supply_mw + loads.net_import_mw < loads.load_mw * rules.model_least_supply_share
