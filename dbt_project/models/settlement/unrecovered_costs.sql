with curves as (
    select
        hours.generator_id,
        hours.market,
        hours.hour,
        sum({{ wide('steps.price') }} * {{ mw_between('steps', 'hours.covered_from_mw', 'hours.covered_to_mw') }})
            as incremental_cost
    from {{ ref('settled_hours') }} as hours
    inner join {{ ref('offer_steps') }} as steps on {{ same_hour('hours', 'steps') }}
    where hours.covered_to_mw != hours.covered_from_mw
    group by hours.generator_id, hours.market, hours.hour
),

services as (
    select
        market_day,
        generator_id,
        market,
        sum({{ wide('settled_mw') }} * (posted_price - coalesce(bid, 0))) as net_revenue,
        bool_or(posted_price is null) as lacks_price
    from {{ ref('settled_services') }}
    where settled_mw > 0
    group by market_day, generator_id, market
),

days as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.party_id,
        coalesce(sum(hours.min_gen_cost) filter (where hours.covers_min_gen), 0) as min_gen_cost,
        coalesce(sum(hours.start_up_cost) filter (where hours.covers_start_up), 0) as start_up_cost,
        coalesce(sum(curves.incremental_cost), 0) as incremental_cost,
        coalesce(sum({{ wide('hours.lbmp') }} * (hours.covered_to_mw - hours.covered_from_mw)), 0) as energy_revenue,
        bool_or(hours.commitment = 'self' and hours.covered_to_mw != 0) as is_self_committed,
        bool_or(coalesce(hours.covered_to_mw != hours.covered_from_mw, true) and hours.lbmp is null)
        or bool_or(hours.covered_from_mw is null) as lacks_price,
        bool_or(hours.covered_to_mw != hours.covered_from_mw and not hours.has_bid) as lacks_bid,
        bool_or(hours.is_inferred) as is_inferred
    from {{ ref('settled_hours') }} as hours
    left join curves on {{ same_hour('hours', 'curves') }}
    group by hours.market_day, hours.generator_id, hours.market, hours.party_id
)

select
    days.market_day,
    days.generator_id,
    days.market,
    days.party_id,
    days.is_inferred,
    coalesce(days.is_self_committed, false) as is_self_committed,
    case
        when days.lacks_price then 'no LBMP'
        when services.lacks_price then 'no ancillary price'
        when days.lacks_bid then 'no bid for a scheduled hour'
    end as lacks,
    case
        when days.is_self_committed then 0
        when days.lacks_price or services.lacks_price or days.lacks_bid then null
        else cast(
                days.min_gen_cost
                + days.start_up_cost
                + days.incremental_cost
                - days.energy_revenue
                - coalesce(services.net_revenue, 0) as decimal(30, 12)
            )
    end as unrecovered_cost
from days
left join services on {{ same_market_day('days', 'services') }}
