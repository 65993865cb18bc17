-- The output gap: MW that were in merit at their reference level plus the conduct threshold, and were not scheduled.
{% set thresholds = ['gap', 'low_threshold_gap'] %}

with spare as (
    select
        market_day,
        generator_id,
        market,
        hour,
        lbmp,
        min_gen_mw,
        is_inferred,
        greatest(scheduled_mw, delivered_mw, 0) as produced_mw,
        least(available_mw, offered_mw) as top_mw
    from {{ ref('generator_hours') }}
    where has_bid
),

pieces as (
    select
        spare.generator_id,
        spare.market,
        spare.hour,
        spare.lbmp,
        flags.component,
        flags.threshold as gap_price,
        {{ lower_of(
            'flags.threshold', raised('flags.reference', share_of('flags.reference', 'rules.output_gap_low_ratio'))
        ) }}
            as low_threshold_gap_price,
        least(coalesce(flags.to_mw, spare.min_gen_mw), spare.top_mw) - greatest(flags.from_mw, spare.produced_mw) as mw
    from spare
    inner join {{ ref('conduct_flags') }} as flags on {{ same_hour('spare', 'flags') }}
    inner join {{ ref('rulebook') }} as rules on spare.market_day = rules.market_day
    where
        flags.basis = 'as_run' and spare.top_mw > spare.produced_mw
        and (flags.component = 'incremental' or (flags.component = 'min_gen' and spare.produced_mw = 0))
),

-- A generator that is off was in merit only if the hour would also have paid for its minimum generation.
totals as (
    select
        generator_id,
        market,
        hour,
        {% for name in thresholds %}
            sum(case when component = 'min_gen' or {{ name }}_price <= lbmp then mw else 0 end) as {{ name }}_mw,
            sum(case
                when component = 'min_gen' or {{ name }}_price <= lbmp then {{ wide('mw') }} * (lbmp - {{ name }}_price)
                else 0
            end) >= 0 as {{ name }}_pays,
        {% endfor %}
        case
            when count(lbmp) = 0 then 'no LBMP'
            when count(gap_price) < count(*) then 'no reference level'
        end as lacks
    from pieces
    where mw > 0
    group by generator_id, market, hour
),

gaps as (
    select
        spare.market_day,
        spare.generator_id,
        spare.market,
        spare.hour,
        {% for name in thresholds %}
            {{ figure('case
                when totals.lacks is not null then null
                when totals.' ~ name ~ '_pays then totals.' ~ name ~ '_mw
                else 0
            end') }} as {{ name }}_mw,
        {% endfor %}
        totals.lacks,
        spare.is_inferred
    from spare
    left join totals on {{ same_hour('spare', 'totals') }}
)

select
    gaps.market_day,
    gaps.generator_id,
    gaps.market,
    gaps.hour,
    gaps.gap_mw,
    gaps.low_threshold_gap_mw,
    case when loads.load_mw > 0 then {{ figure('gaps.gap_mw / loads.load_mw') }} end as share_of_load,
    loads.load_mw,
    gaps.lacks,
    gaps.is_inferred
from gaps
left join {{ ref('state_loads') }} as loads on gaps.hour = loads.hour
