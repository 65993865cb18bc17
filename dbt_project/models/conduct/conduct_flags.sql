with tested as (
    select
        limits.market_day,
        limits.generator_id,
        limits.market,
        limits.hour,
        limits.basis,
        limits.component,
        limits.class,
        limits.from_mw,
        limits.to_mw,
        limits.bid,
        limits.reference,
        limits.is_inferred,
        limits.is_withdrawal,
        limits.has_zero_threshold,
        limits.area_limit,
        limits.reliability_limit,
        limits.class = 'reserve' and limits.market = 'RT' as is_real_time_reserve,
        justified.generator_id is not null as is_justified,
        coalesce(limits.bid < limits.exempt_below, false)
        and not limits.has_area_threshold and not limits.has_reliability_threshold as is_below_floor,
        limits.has_area_threshold and limits.area_limit is null as lacks_area_limit,
        coalesce(
            case
                when limits.is_maximum then limits.bid < limits.general_limit else limits.bid > limits.general_limit
            end
            and coalesce(limits.bid >= limits.exempt_below, true),
            false
        ) as exceeds_general,
        coalesce(limits.bid > limits.area_limit, false) as exceeds_area,
        coalesce(
            case
                when limits.is_maximum then limits.bid < limits.reliability_limit else
                    limits.bid > limits.reliability_limit
            end,
            false
        ) as exceeds_reliability,
        case
            when limits.is_maximum then greatest(limits.general_limit, limits.reliability_limit)
            when
                limits.has_reliability_threshold and limits.general_limit < limits.exempt_below
                then limits.reliability_limit
            else least(limits.general_limit, limits.area_limit, limits.reliability_limit)
        end as threshold
    from {{ ref('conduct_limits') }} as limits
    left join
        {{ ref('justified_bids') }} as justified
        on {{ same_hour('limits', 'justified') }} and limits.component = justified.component
),

judged as (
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
        threshold,
        is_inferred,
        exceeds_general or exceeds_area as exceeds_ordinary,
        exceeds_reliability,
        case
            when is_withdrawal then 'withdrawal of energy'
            when is_real_time_reserve then 'real-time reserve bids are zero'
            when bid is null then 'no minimum generation MW'
            when is_below_floor then 'below the floor'
            when reference is null then 'no reference level'
            when (exceeds_general or exceeds_area or exceeds_reliability) and is_justified then 'explanation accepted'
            when exceeds_general or exceeds_area or exceeds_reliability then 'beyond the threshold'
            when lacks_area_limit then 'no average price for the area'
            else 'within the threshold'
        end as reason,
        case
            when is_real_time_reserve then '23.3.1.4.6'
            when has_zero_threshold then '23.4.3.3.3.1.3'
            when threshold = reliability_limit then '23.3.1.2.3.3'
            when (threshold = area_limit or (exceeds_area and not exceeds_general) or lacks_area_limit)
                then case
                        when class = 'start_up' then '23.3.1.2.2.4' when market = 'DA' then '23.3.1.2.2.3' else
                            '23.3.1.2.2.1'
                    end
            when class = 'energy' then '23.3.1.2.1.1'
            when class in ('reserve', 'regulation') then '23.3.1.2.1.2'
            when class = 'start_up' then '23.3.1.2.1.3'
            when class in ('time', 'time_total') then '23.3.1.2.1.4'
            else '23.3.1.2.1.5'
        end as section
    from tested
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
    threshold,
    reason = 'beyond the threshold' as failed,
    section,
    case
        when reason = 'beyond the threshold' then 'failed'
        when reason = 'within the threshold' then 'passed'
        when
            reason in ('no minimum generation MW', 'no reference level', 'no average price for the area')
            then 'untestable'
        else 'exempt'
    end as outcome,
    reason,
    reason = 'beyond the threshold' and exceeds_ordinary as needs_impact_test,
    reason = 'beyond the threshold' and exceeds_reliability as fails_reliability,
    is_inferred
from judged
