-- 23.3.2.2.2: how far the model's own price, with no sight of the day's posted prices, was from them.
select
    market_day, market, location, cast(count(*) as integer) as hours,
    {{ quotient_cents('sum(abs(lbmp - posted_lbmp)) / count(*)') }} as mean_absolute_error
from {{ source('market_model', 'model_prices') }}
where run = 'backcast' and lbmp is not null and posted_lbmp is not null
group by market_day, market, location
