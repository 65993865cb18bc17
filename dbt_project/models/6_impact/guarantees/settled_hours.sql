-- 23.4.2.2.2: the MW that each hour settles, and the range of output that its guarantee covers.
with services as (
    select distinct
        generator_id,
        market,
        hour
    from {{ ref('settled_services') }}
),

ranges as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.party_id,
        hours.has_bid,
        hours.lbmp,
        hours.scheduled_mw,
        hours.min_gen_mw,
        hours.min_gen_cost,
        hours.start_up_cost,
        hours.is_pump,
        hours.is_counted_start,
        hours.run_from,
        hours.committed_by = 'self' or hours.schedule_type = 'self_fixed' as is_self_committed,
        {{ figure('coalesce(hours.delivered_mw, hours.scheduled_mw) - hours.day_ahead_mw') }} as settled_mw,
        hours.day_ahead_mw as from_mw,
        case
            when hours.market = 'DA' then hours.scheduled_mw
            else {{ higher('least(hours.scheduled_mw, hours.delivered_mw)', 'hours.day_ahead_mw') }}
        end as to_mw,
        hours.is_inferred or hours.is_day_ahead_inferred as is_inferred,
        hours.is_recorded or services.hour is not null as is_recorded
    from {{ ref('generator_hours') }} as hours
    left join services on {{ same_hour('hours', 'services') }}
    where hours.is_recorded or hours.scheduled_mw is null or services.hour is not null
)

-- A pump is on whenever it is not at zero, and its curve runs from its minimum generation.
select
    market_day,
    generator_id,
    market,
    hour,
    party_id,
    has_bid,
    is_recorded,
    lbmp,
    scheduled_mw,
    min_gen_mw,
    min_gen_cost,
    start_up_cost,
    is_counted_start,
    run_from,
    is_self_committed,
    is_inferred,
    settled_mw,
    from_mw,
    to_mw,
    {% for end in ['from', 'to'] %}
        case when is_pump then {{ end }}_mw != 0 else {{ end }}_mw > 0 end as is_on_at_{{ end }}_mw,
        case
            when is_pump and {{ end }}_mw = 0 then 0
            when is_pump then min_gen_mw
            else greatest(least({{ end }}_mw, min_gen_mw), 0)
        end as min_gen_{{ end }}_mw,
        case when is_pump and {{ end }}_mw = 0 then min_gen_mw else {{ end }}_mw end
            as curve_{{ end }}_mw{{ ',' if not loop.last }}
    {% endfor %}
from ranges
