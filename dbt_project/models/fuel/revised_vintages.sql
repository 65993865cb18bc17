with vintages as (
    select distinct
        closes.market_day,
        closes.vintage
    from {{ ref('market_closes') }} as closes
    inner join {{ source('run', 'assessed_days') }} as days on closes.market_day = days.market_day
)

select distinct
    vintages.market_day,
    vintages.vintage,
    latest.fuel
from vintages
inner join
    {{ ref('fuel_indices') }} as latest
    on vintages.market_day = latest.market_day and latest.vintage = {{ latest_vintage() }}
left join {{ ref('fuel_indices') }} as known
    on vintages.vintage = known.vintage and {{ same('latest', 'known', ['market_day', 'fuel', 'price_day']) }}
where latest.price is distinct from known.price
