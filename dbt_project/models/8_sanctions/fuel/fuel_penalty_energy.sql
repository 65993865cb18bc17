-- 23.4.3.3.3.3: the MWh of each of the Market Party's own generators in the hours of a fuel penalty.
with energy as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.party_id,
        penalized.uses_level_gap,
        penalized.is_counted,
        penalized.lacks,
        case
            when hours.market = 'DA' then hours.scheduled_mw
            when hours.scheduled_mw + hours.day_ahead_mw is not null
                then greatest(
                    hours.day_ahead_mw, hours.scheduled_mw,
                    case when hours.scheduled_mw > 0 then hours.delivered_mw end, 0
                )
        end as mwh,
        hours.is_inferred or hours.is_day_ahead_inferred as is_inferred
    from {{ ref('fuel_penalty_hours') }} as penalized
    inner join {{ ref('generator_hours') }} as hours
        on {{ same_party_day('penalized', 'hours') }} and penalized.hour = hours.hour
)

select
    market_day,
    generator_id,
    market,
    hour,
    party_id,
    uses_level_gap,
    is_counted,
    lacks,
    mwh,
    is_inferred
from energy
where mwh is distinct from 0
