-- 23.3.1.1.2: the reserve and regulation MW that failed conduct and were not scheduled.
with offered as (
    select
        offers.market_day,
        offers.generator_id,
        offers.market,
        offers.hour,
        offers.product,
        offers.posted_price,
        pieces.is_inferred,
        {{ higher('offers.mw - ' ~ absent_means('offers.scheduled_mw', 0), 0) }} as unscheduled_mw,
        {{ higher(
            'hours.available_mw - greatest(hours.scheduled_mw, hours.delivered_mw, 0) - '
            ~ absent_means('energy.least_economic_mw', 0),
            0,
        ) }} as spare_mw,
        pieces.is_sure
    from {{ ref('withholding_pieces') }} as pieces
    inner join {{ ref('ancillary_offers') }} as offers
        on {{ same_hour('pieces', 'offers') }} and pieces.component = offers.product
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('pieces', 'hours') }}
    left join {{ ref('withheld_capacity') }} as energy on {{ same_hour('pieces', 'energy') }}
    where offers.product != 'regulation_movement'
),

queued as (
    select
        market_day,
        generator_id,
        market,
        hour,
        product,
        posted_price,
        is_inferred,
        is_sure,
        unscheduled_mw,
        spare_mw,
        sum(unscheduled_mw) over (
            partition by generator_id, market, hour order by is_sure desc, posted_price desc nulls first, product asc
        ) - unscheduled_mw as earlier_mw
    from offered
)

select
    market_day,
    generator_id,
    market,
    hour,
    product,
    posted_price,
    is_inferred,
    case
        when unscheduled_mw = 0 or spare_mw <= earlier_mw then 0
        when is_sure then {{ figure(lower_of('unscheduled_mw', 'spare_mw - earlier_mw')) }}
    end as withheld_mw
from queued
