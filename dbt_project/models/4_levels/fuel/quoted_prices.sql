-- 23.3.1.4.7: each fuel's index for a day: that of the latest date published when it was used, which carries forward a
-- few days.
with longest as (
    select max(fuel_price_carry_days) as carry_days from {{ ref('rulebook') }}
),

carried as (
    select
        prices.fuel,
        prices.date,
        prices.price,
        prices.version,
        prices.known_at,
        prices.first_published_at,
        prices.is_first_version,
        prices.is_undated_correction,
        prices.date + cast(unnest(range(0, longest.carry_days + 1)) as integer) as price_day
    from {{ ref('known_index_prices') }} as prices
    cross join longest
)

select
    requests.market_day,
    requests.vintage,
    requests.is_corrected,
    requests.price_day,
    requests.used_at,
    carried.fuel,
    carried.price,
    carried.date < requests.price_day as is_carried
from {{ ref('index_requests') }} as requests
inner join {{ ref('rulebook') }} as rules on requests.market_day = rules.market_day
inner join carried
    on requests.price_day = carried.price_day and requests.price_day - carried.date <= rules.fuel_price_carry_days
where
    carried.first_published_at <= requests.used_at
    and (requests.is_corrected or (carried.is_first_version and carried.known_at <= requests.vintage))
qualify row_number() over (
    partition by
        requests.market_day, requests.vintage, requests.is_corrected, requests.price_day, requests.used_at,
        carried.fuel
    order by carried.date desc, carried.is_undated_correction desc, carried.known_at desc, carried.version desc
) = 1
