-- 23.3.1.4.7: the index price of each fuel and blend.
{% set request = ['market_day', 'vintage', 'is_corrected', 'price_day', 'used_at'] %}

with parts as (
    select
        requests.market_day,
        requests.vintage,
        requests.is_corrected,
        requests.price_day,
        requests.used_at,
        blends.blend,
        blends.fuel,
        blends.share
    from {{ ref('index_requests') }} as requests
    inner join {{ ref('known_blends') }} as blends
        on {{ has_begun('blends.valid_from', 'requests.price_day') }} and {{ is_seen('requests', 'blends') }}
    qualify row_number() over (
        partition by
            requests.market_day, requests.vintage, requests.is_corrected, requests.price_day, requests.used_at,
            blends.blend, blends.fuel
        order by blends.valid_from desc nulls last
    ) = 1
),

blended as (
    select
        parts.market_day,
        parts.vintage,
        parts.is_corrected,
        parts.price_day,
        parts.used_at,
        parts.blend as fuel,
        {{ figure(whole_sum('parts.share * quoted.price') ~ ' / sum(parts.share)') }} as price,
        bool_or(quoted.is_carried) as is_carried
    from parts
    left join {{ ref('quoted_prices') }} as quoted on {{ same('parts', 'quoted', request + ['fuel']) }}
    where parts.share > 0
    group by parts.market_day, parts.vintage, parts.is_corrected, parts.price_day, parts.used_at, parts.blend
)

select
    quoted.market_day,
    quoted.vintage,
    quoted.is_corrected,
    quoted.price_day,
    quoted.used_at,
    quoted.fuel,
    quoted.price,
    quoted.is_carried
from {{ ref('quoted_prices') }} as quoted
left join blended on {{ same('quoted', 'blended', request + ['fuel']) }}
where blended.fuel is null
union all
select
    market_day,
    vintage,
    is_corrected,
    price_day,
    used_at,
    fuel,
    price,
    is_carried
from blended
