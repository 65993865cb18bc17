select
    market_day, market, location, cast(count(*) as integer) as hours,
    {{ quotient_cents('sum(abs(lbmp - posted_lbmp)) / count(*)') }} as mean_absolute_error
from {{ source('market_model', 'model_prices') }}
where run = 'backcast' and lbmp is not null and posted_lbmp is not null
group by market_day, market, location
