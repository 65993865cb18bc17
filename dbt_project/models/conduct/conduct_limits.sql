with pieces as (
    select
        pieces.market_day,
        pieces.generator_id,
        pieces.market,
        pieces.hour,
        pieces.basis,
        pieces.component,
        pieces.from_mw,
        pieces.to_mw,
        pieces.bid,
        pieces.reference,
        components.class,
        components.is_maximum,
        hours.min_gen_mw,
        hours.is_constrained,
        hours.is_reliability_commitment,
        limits.threshold as area_threshold,
        coalesce(pieces.is_inferred, false) as is_inferred,
        pieces.basis = 'fuel_test'
        and hours.is_in_city_reliability
        and components.is_fuel_adjusted as has_zero_threshold,
        hours.is_constrained
        and (components.class = 'start_up' or (components.class = 'energy' and limits.area is not null))
            as has_area_threshold
    from {{ ref('bid_pieces') }} as pieces
    inner join {{ ref('bid_components') }} as components on pieces.component = components.component
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('pieces', 'hours') }}
    left join {{ ref('area_limits') }} as limits
        on
            {{ same('hours', 'limits', ['market_day', 'market']) }} and hours.constrained_area = limits.area
            and limits.is_corrected = (pieces.basis != 'as_run')
),

rises as (
    select
        pieces.market_day,
        pieces.generator_id,
        pieces.market,
        pieces.hour,
        pieces.basis,
        pieces.component,
        pieces.from_mw,
        pieces.to_mw,
        pieces.bid,
        pieces.reference,
        pieces.class,
        pieces.is_maximum,
        pieces.is_inferred,
        pieces.has_zero_threshold,
        pieces.has_area_threshold or pieces.has_zero_threshold as has_area_threshold,
        coalesce(
            pieces.to_mw <= 0 or (pieces.component in ('min_gen', 'min_gen_mw') and pieces.min_gen_mw < 0), false
        ) as is_withdrawal,
        pieces.is_reliability_commitment
        and (pieces.class in ('energy', 'start_up', 'time_total', 'minimum') or pieces.component = 'max_stops')
            as has_reliability_threshold,
        case
            when pieces.class = 'energy' then rules.energy_exempt_below_usd
            when pieces.class in ('reserve', 'regulation') then rules.ancillary_exempt_below_usd
        end as exempt_below,
        case
            when
                pieces.class = 'energy'
                then {{ lower_limb('pieces.reference', 'rules.energy_increase_ratio', 'rules.energy_increase_usd') }}
            when pieces.class in ('reserve', 'regulation')
                then {{ lower_limb(
                    'pieces.reference', 'rules.ancillary_increase_ratio', 'rules.ancillary_increase_usd'
                ) }}
            when pieces.class = 'start_up' then {{ share_of('pieces.reference', 'rules.start_up_increase_ratio') }}
            when pieces.class = 'time' then rules.time_increase_hours
            when pieces.class = 'time_total' then rules.time_total_increase_hours
            when pieces.class = 'minimum' then {{ share_of('pieces.reference', 'rules.minimum_increase_ratio') }}
            when pieces.class = 'maximum' then -{{ share_of('pieces.reference', 'rules.maximum_decrease_ratio') }}
        end as general_rise,
        case
            when pieces.has_zero_threshold then 0
            when pieces.class = 'start_up' then {{ share_of('pieces.reference', 'rules.area_start_up_increase_ratio') }}
            else pieces.area_threshold
        end as area_rise,
        case
            when pieces.class = 'energy'
                then greatest(
                        pieces.reference * rules.reliability_energy_increase_ratio,
                        rules.reliability_energy_increase_usd
                    )
            when
                pieces.class = 'start_up'
                then {{ share_of('pieces.reference', 'rules.reliability_start_up_increase_ratio') }}
            when pieces.class = 'time_total' then rules.reliability_time_increase_hours
            when
                pieces.class = 'minimum'
                then {{ share_of('pieces.reference', 'rules.reliability_min_gen_mw_increase_ratio') }}
            when pieces.reference > rules.reliability_fewest_stops
                then -least(
                        rules.reliability_stops_decrease,
                        greatest(pieces.reference - rules.reliability_fewest_stops - 1, 0)
                    )
            else -rules.reliability_stops_decrease
        end as reliability_rise
    from pieces
    inner join {{ ref('rulebook') }} as rules on pieces.market_day = rules.market_day
)

select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    component,
    from_mw,
    to_mw,
    bid,
    reference,
    class,
    is_maximum,
    is_inferred,
    is_withdrawal,
    exempt_below,
    has_zero_threshold,
    has_area_threshold,
    has_reliability_threshold,
    -- Day-ahead takes the area's formula alone; real time takes the lower of the two.
    case when not (has_area_threshold and market = 'DA') then {{ raised('reference', 'general_rise') }} end
        as general_limit,
    case when has_area_threshold then {{ raised('reference', 'area_rise') }} end as area_limit,
    case when has_reliability_threshold then {{ raised('reference', 'reliability_rise') }} end as reliability_limit
from rises
