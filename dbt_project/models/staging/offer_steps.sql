with steps as (
    {% for step in range(1, 12) %}
        select
            market_day,
            generator_id,
            market,
            hour,
            {{ step }} as step,
            {% if loop.first %}
                coalesce(min_gen_mw, 0) as from_mw,
            {% else %}
                greatest(mw_{{ step - 1 }}, min_gen_mw) as from_mw,
            {% endif %}
            least(mw_{{ step }}, upper_limit_mw) as to_mw,
            price_{{ step }} as price
        from {{ source('inputs', 'bids') }}
        where mw_{{ step }} is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    market_day,
    generator_id,
    market,
    hour,
    step,
    from_mw,
    to_mw,
    price
from steps
where to_mw > from_mw
