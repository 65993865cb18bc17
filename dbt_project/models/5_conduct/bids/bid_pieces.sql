-- 23.3.1.2.1: each component of each bid beside its level and thresholds, on each basis.
{% set limits = ['general', 'area', 'reliability', 'in_city'] %}
{% set described = ['class', 'is_maximum', 'lacks', 'exempt_below', 'general_section', 'area_section',
    'reliability_section', 'in_city_section'] %}

-- The parameters that have levels decide the total alone if they already exceed its threshold.
with totals as (
    select
        totals.market_day,
        totals.generator_id,
        totals.market,
        totals.hour,
        totals.basis,
        totals.is_inferred,
        levels.general_limit,
        levels.general_section,
        levels.reliability_limit,
        levels.reliability_section,
        {{ absent_means('totals.known_bid', 0) }} as known_bid,
        {{ absent_means('totals.known_reference', 0) }} as known_reference,
        case
            when totals.known_bid - totals.known_reference > levels.general_limit then null
            when
                reliability.takes_reliability_thresholds
                and totals.known_bid - totals.known_reference > levels.reliability_limit
                then null
            else totals.bid_with_no_level
        end as undecided_bid
    from {{ ref('time_totals') }} as totals
    inner join {{ ref('conduct_limits') }} as levels
        on {{ holds_in('levels', 'totals') }} and totals.basis = levels.basis and levels.component = 'time_total'
    left join {{ ref('reliability_hours') }} as reliability on {{ same_hour('totals', 'reliability') }}
),

first_hours as (
    select
        generator_id,
        market,
        hour
    from {{ ref('generator_hours') }}
    where started or hour = run_from
)

select
    steps.market_day,
    steps.generator_id,
    steps.market,
    steps.hour,
    levels.basis,
    levels.component,
    greatest(steps.from_mw, levels.from_mw) as from_mw,
    least(steps.to_mw, levels.to_mw) as to_mw,
    steps.price as bid,
    steps.is_accepted,
    levels.reference,
    levels.bound,
    levels.is_inferred,
    {% for name in limits %}
        levels.{{ name }}_limit,
    {% endfor %}
    levels.{{ described | join(', levels.') }}
from {{ ref('tested_steps') }} as steps
inner join {{ ref('conduct_limits') }} as levels
    on {{ holds_in('levels', 'steps') }} and steps.to_mw > levels.from_mw and steps.from_mw < levels.to_mw
union all
select
    bids.market_day,
    bids.generator_id,
    bids.market,
    bids.hour,
    levels.basis,
    levels.component,
    null as from_mw,
    null as to_mw,
    {{ figure('coalesce(bids.value, offers.min_gen_cost / spread.mw)') }} as bid,
    bids.component != 'start_up' or starts.hour is not null as is_accepted,
    levels.reference,
    levels.bound,
    levels.is_inferred,
    {% for name in limits %}
        levels.{{ name }}_limit,
    {% endfor %}
    levels.{{ described | join(', levels.') }}
from {{ ref('bid_values') }} as bids
inner join {{ ref('conduct_limits') }} as levels
    on {{ holds_in('levels', 'bids') }} and bids.component = levels.component
left join {{ ref('min_gen_megawatts') }} as spread
    on {{ same_hour('bids', 'spread') }} and levels.basis = spread.basis and bids.component = 'min_gen'
left join {{ ref('assessed_offers') }} as offers on {{ same_hour('spread', 'offers') }}
left join first_hours as starts on {{ same_hour('bids', 'starts') }}
union all
select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    'time_total' as component,
    null as from_mw,
    null as to_mw,
    {{ figure('known_bid + ' ~ absent_means('undecided_bid', 0)) }} as bid,
    true as is_accepted,
    case when undecided_bid is null then known_reference end as reference,
    case when undecided_bid is not null then 'lowest' end as bound,
    is_inferred,
    {{ cents('known_reference + general_limit') }} as general_limit,
    null as area_limit,
    {{ cents('known_reference + reliability_limit') }} as reliability_limit,
    null as in_city_limit,
    'time_total' as class,
    false as is_maximum,
    'no reference level' as lacks,
    null as exempt_below,
    general_section,
    null as area_section,
    reliability_section,
    null as in_city_section
from totals
union all
select
    steps.market_day,
    steps.generator_id,
    steps.market,
    steps.hour,
    periods.basis,
    'incremental' as component,
    steps.from_mw,
    least(steps.to_mw, 0) as to_mw,
    steps.price as bid,
    false as is_accepted,
    null as reference,
    null as bound,
    false as is_inferred,
    {% for name in limits %}
        null as {{ name }}_limit,
    {% endfor %}
    'energy' as class,
    false as is_maximum,
    null as lacks,
    null as exempt_below,
    '23.3.1.2.1.1' as general_section,
    null as area_section,
    null as reliability_section,
    null as in_city_section
from {{ ref('offer_steps') }} as steps
inner join {{ ref('basis_periods') }} as periods on {{ holds_in('periods', 'steps') }}
where steps.from_mw < 0
