-- The offers of the days assessed.
select
    offers.market_day,
    offers.generator_id,
    offers.market,
    offers.hour,
    offers.upper_limit_mw,
    offers.offered_mw,
    offers.min_gen_cost,
    offers.start_up_cost,
    offers.schedule_type,
    {% for parameter in bid_parameters() %}
        offers.{{ parameter }},
    {% endfor %}
    offers.self_commit_mw
from {{ ref('offers') }} as offers
inner join {{ source('run', 'assessed_days') }} as days on offers.market_day = days.market_day
