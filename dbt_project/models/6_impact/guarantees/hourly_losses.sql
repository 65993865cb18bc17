-- 23.3.2.1.2: an hour's costs as bid less its revenue, over the MW that the guarantee covers: our stand-in for the
-- formula of Attachment C.
with curves as (
    select
        hours.generator_id,
        hours.market,
        hours.hour,
        sum({{ wide('steps.price') }} * {{ mw_between('steps', 'hours.curve_from_mw', 'hours.curve_to_mw') }}) as cost,
        sum({{ mw_between('steps', 'hours.curve_from_mw', 'hours.curve_to_mw') }}) as mw
    from {{ ref('settled_hours') }} as hours
    inner join {{ ref('offer_steps') }} as steps on {{ same_hour('hours', 'steps') }}
    where hours.to_mw != hours.from_mw
    group by hours.generator_id, hours.market, hours.hour
),

services as (
    select
        generator_id,
        market,
        hour,
        {{ whole_sum(wide('settled_mw') ~ ' * (posted_price - bid)') }} as net_revenue
    from {{ ref('settled_services') }}
    group by generator_id, market, hour
),

covered as (
    select
        hours.generator_id,
        hours.market,
        hours.hour,
        {{ absent_means('curves.cost', 0) }} as incremental_cost,
        {{ absent_means('curves.mw', 0) }} + hours.min_gen_to_mw - hours.min_gen_from_mw as mw
    from {{ ref('settled_hours') }} as hours
    left join curves on {{ same_hour('hours', 'curves') }}
),

terms as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.run_from,
        case
            when hours.is_on_at_to_mw = hours.is_on_at_from_mw then 0
            when hours.is_on_at_to_mw then hours.min_gen_cost
            else -hours.min_gen_cost
        end as min_gen_cost,
        case when hours.is_counted_start then hours.start_up_cost else 0 end as start_up_cost,
        covered.incremental_cost,
        case when covered.mw = 0 then 0 else {{ wide('covered.mw') }} * hours.lbmp end as energy_revenue,
        case when services.hour is null then 0 else services.net_revenue end as net_ancillary_revenue,
        case
            when hours.to_mw is null and not hours.has_bid then 'no real-time bid or schedule'
            when hours.to_mw is null or (covered.mw != 0 and hours.lbmp is null) then 'no LBMP'
            when services.hour is not null and services.net_revenue is null then 'no ancillary price'
            when hours.to_mw > greatest(hours.from_mw, 0) and not hours.has_bid then 'no bid for a scheduled hour'
        end as lacks
    from {{ ref('settled_hours') }} as hours
    inner join covered on {{ same_hour('hours', 'covered') }}
    left join services on {{ same_hour('hours', 'services') }}
)

select
    market_day,
    generator_id,
    market,
    hour,
    run_from,
    lacks,
    case
        when lacks is null
            then {{ unrounded(
                'min_gen_cost + start_up_cost + incremental_cost - energy_revenue - net_ancillary_revenue'
            ) }}
    end as loss
from terms
