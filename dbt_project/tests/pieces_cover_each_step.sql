-- No MW of a bid curve goes untested, and none is tested twice.
with widths as (
    select
        generator_id,
        market,
        hour,
        to_mw - from_mw as mw
    from {{ ref('offer_steps') }}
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
