-- No MW of a bid curve goes untested, and none is tested twice.
with widths as (
    select
        steps.generator_id,
        steps.market,
        steps.hour,
        steps.to_mw - steps.from_mw as mw
    from {{ ref('offer_steps') }} as steps
    inner join {{ source('run', 'assessed_days') }} as days on steps.market_day = days.market_day
    union all
    select
        generator_id,
        market,
        hour,
        from_mw - to_mw as mw
    from {{ ref('conduct_flags') }}
    where basis = 'as_run' and component = 'incremental'
)

select
    generator_id,
    market,
    hour
from widths
group by generator_id, market, hour
having sum(mw) != 0
