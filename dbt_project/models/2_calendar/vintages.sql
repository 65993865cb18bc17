-- For each hour, the day's earliest close at which the same things were known as at its own.
with news as (
    {% for known in [
        'known_index_prices', 'known_blends', 'known_costs', 'known_agreed_levels', 'known_determinations',
    ] %}
        select known_at from {{ ref(known) }}
        {{ 'union' if not loop.last }}
    {% endfor %}
)

select
    closes.market_day,
    closes.market,
    closes.hour,
    min(closes.closes_at) over (partition by closes.market_day, news.known_at) as vintage
from {{ ref('closing_times') }} as closes
asof left join news on closes.closes_at >= news.known_at
