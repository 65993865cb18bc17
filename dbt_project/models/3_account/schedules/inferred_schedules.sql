-- Our guess at a schedule, from the bid and the posted price.
with unscheduled as (
    select
        bids.market_day,
        bids.generator_id,
        bids.market,
        bids.hour,
        bids.schedule_type,
        bids.self_commit_mw,
        {{ curve_of('bids') }}
        bids.min_gen_mw,
        bids.upper_limit_mw,
        {{ absent_means('bids.min_gen_cost', 0) }} as min_gen_cost,
        {{ own_lbmp() }} as lbmp
    from {{ source('inputs', 'bids') }} as bids
    inner join {{ ref('unscheduled_days') }} as days on {{ same_market_day('bids', 'days') }}
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('days', 'generators') }}
    {{ join_prices('generators', 'bids') }}
),

steps as (
    {{ steps_of('unscheduled', ['generator_id', 'market', 'hour', 'lbmp']) }}
),

economic as (
    select
        generator_id,
        market,
        hour,
        max(to_mw) as top_mw,
        sum({{ wide('price') }} * (greatest(to_mw, 0) - greatest(from_mw, 0))) as incremental_cost
    from steps
    where to_mw > from_mw and price <= lbmp
    group by generator_id, market, hour
),

tops as (
    select
        unscheduled.market_day,
        unscheduled.generator_id,
        unscheduled.market,
        unscheduled.hour,
        unscheduled.schedule_type,
        unscheduled.self_commit_mw,
        unscheduled.lbmp,
        unscheduled.min_gen_cost,
        coalesce(
            economic.top_mw, least({{ absent_means('unscheduled.min_gen_mw', 0) }}, unscheduled.upper_limit_mw)
        ) as top_mw,
        unscheduled.min_gen_cost + {{ absent_means('economic.incremental_cost', 0) }} as bid_cost
    from unscheduled
    left join economic on {{ same_hour('unscheduled', 'economic') }}
)

select
    market_day,
    generator_id,
    market,
    hour,
    case
        when schedule_type = 'self_fixed' then {{ absent_means('self_commit_mw', 0) }}
        when lbmp is null then null
        when schedule_type = 'self_flexible' then greatest(top_mw, self_commit_mw)
        -- A pump's negative minimum generation cost is the most it will pay. Other withdrawal follows the curve.
        when top_mw < 0 and min_gen_cost >= 0 then top_mw
        when {{ wide('lbmp') }} * top_mw >= bid_cost then top_mw
        else 0
    end as scheduled_mw,
    case when schedule_type in ('self_fixed', 'self_flexible') then 'self' else 'economic' end as commitment
from tops
