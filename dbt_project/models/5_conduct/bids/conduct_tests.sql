-- 23.3.1.2.1: each piece of a bid against the thresholds that apply in its hour.
with applying as (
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
        pieces.bound,
        pieces.is_maximum,
        pieces.is_inferred,
        pieces.exempt_below,
        pieces.general_limit,
        pieces.general_section,
        pieces.reliability_limit,
        pieces.reliability_section,
        coalesce(
            case when reliability.is_in_city_reliability then pieces.in_city_section end,
            case
                when pieces.class = 'start_up' and areas.is_start_constrained then pieces.area_section
                when areas.is_constrained then pieces.area_section
            end
        ) as area_section,
        case
            when reliability.is_in_city_reliability and pieces.in_city_section is not null then pieces.in_city_limit
            else pieces.area_limit
        end as area_limit,
        (reliability.takes_reliability_thresholds and pieces.is_accepted and pieces.reliability_section is not null)
        is true as takes_reliability,
        case
            when pieces.to_mw <= 0 then 'withdrawal of energy'
            when pieces.component in ('min_gen', 'min_gen_mw') and offers.min_gen_mw < 0 then 'withdrawal of energy'
            when pieces.bid is null and offers.min_gen_cost <= 0 then 'no minimum generation'
            when pieces.component = 'incremental' and offers.schedule_type = 'self_fixed'
                then 'self-committed and fixed'
            when pieces.class = 'reserve' and pieces.market = 'RT' then 'real-time reserve bids are zero'
        end as exemption,
        case
            when pieces.bid is null then 'no minimum generation MW'
            when pieces.reference is null then pieces.lacks
            else 'no average price for the area'
        end as lacks,
        justified.hour is not null as is_justified
    from {{ ref('bid_pieces') }} as pieces
    left join {{ ref('assessed_offers') }} as offers on {{ same_hour('pieces', 'offers') }}
    left join {{ ref('area_hours') }} as areas on {{ same_hour('pieces', 'areas') }} and areas.is_start_constrained
    left join {{ ref('reliability_hours') }} as reliability on {{ same_hour('pieces', 'reliability') }}
    left join {{ ref('justified_bids') }} as justified on {{ same_component('pieces', 'justified') }}
),

tested as (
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
        is_inferred,
        exemption,
        lacks,
        is_justified,
        general_section,
        area_section,
        reliability_section,
        (bid < exempt_below) is true and area_section is null and not takes_reliability as is_below_floor,
        (area_section is null or market = 'RT') and (bid < exempt_below) is not true
        and {{ is_beyond('general_limit') }} as exceeds_general,
        -- An area's limit is never below zero, so a bid that did not rise passes even if the limit is unknown.
        area_section is not null and (bid <= reference) is not true and {{ is_beyond('area_limit') }} as exceeds_area,
        takes_reliability and {{ is_beyond('reliability_limit') }} as exceeds_reliability,
        case when area_section is not null then area_limit end as area_threshold,
        case when takes_reliability then reliability_limit end as reliability_threshold,
        case
            when reference is null or (area_section is not null and area_limit is null) then null
            when area_section is not null and market = 'DA' then area_limit
            when area_section is not null then least(general_limit, area_limit)
            when not takes_reliability then general_limit
            when is_maximum then greatest(general_limit, reliability_limit)
            when general_limit < exempt_below then reliability_limit
            else least(general_limit, reliability_limit)
        end as threshold
    from applying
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
        exceeds_reliability,
        lacks,
        exceeds_general or exceeds_area as exceeds_ordinary,
        exceeds_general or exceeds_area or exceeds_reliability as exceeds,
        case
            when exemption is not null then exemption
            when is_below_floor then 'below the floor'
            when is_justified and (exceeds_general or exceeds_area or exceeds_reliability) is not false
                then 'explanation accepted'
        end as exemption,
        case
            when exemption = 'real-time reserve bids are zero' then '23.3.1.4.6'
            when threshold = reliability_threshold then reliability_section
            when threshold = area_threshold then area_section
            when exceeds_area is not false and exceeds_general is not true then area_section
            else general_section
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
    exemption is null and exceeds is true as failed,
    section,
    case when exemption is not null then 'exempt' else {{ outcome_of('exceeds') }} end as outcome,
    case
        when exemption is not null then exemption
        when exceeds is null then lacks
        when exceeds and reference is null then 'beyond the threshold at any level'
        when exceeds then 'beyond the threshold'
        when reference is null then 'within the threshold at any level'
        when threshold is null then 'no higher than its level'
        else 'within the threshold'
    end as reason,
    exemption is null and exceeds_ordinary is true as needs_impact_test,
    exemption is null and exceeds_reliability is true as fails_reliability,
    exemption is null and exceeds_ordinary is not false as may_need_impact_test,
    is_inferred
from judged
