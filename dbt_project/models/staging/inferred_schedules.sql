with markets as (
    select unnest(['DA', 'RT']) as market
),

scheduled_generators as (
    select distinct
        market_day,
        generator_id,
        market
    from {{ source('inputs', 'schedules') }}
),

scheduled_markets as (
    select distinct
        market_day,
        market
    from scheduled_generators
),

unscheduled_days as (
    select
        generators.market_day,
        generators.generator_id,
        markets.market
    from {{ ref('generator_days') }} as generators
    cross join markets
    left join scheduled_generators
        on {{ same_generator_day('generators', 'scheduled_generators') }}
            and markets.market = scheduled_generators.market
    left join scheduled_markets
        on generators.market_day = scheduled_markets.market_day and markets.market = scheduled_markets.market
    where scheduled_generators.generator_id is null and (generators.is_inferred or scheduled_markets.market is null)
),

unscheduled as (
    select
        bids.market_day,
        bids.generator_id,
        bids.market,
        bids.hour,
        bids.schedule_type,
        bids.self_commit_mw,
        prices.lbmp,
        least(coalesce(bids.min_gen_mw, 0), bids.upper_limit_mw) as min_gen_mw,
        coalesce(bids.min_gen_cost, 0) as min_gen_cost
    from {{ source('inputs', 'bids') }} as bids
    inner join unscheduled_days on {{ same_market_day('bids', 'unscheduled_days') }}
    inner join {{ ref('generator_prices') }} as prices on {{ same_hour('bids', 'prices') }}
),

economic as (
    select
        steps.generator_id,
        steps.market,
        steps.hour,
        max(steps.to_mw) as top_mw,
        sum({{ wide('steps.price') }} * (greatest(steps.to_mw, 0) - greatest(steps.from_mw, 0))) as incremental_cost
    from {{ ref('offer_steps') }} as steps
    inner join unscheduled on {{ same_hour('steps', 'unscheduled') }} and steps.price <= unscheduled.lbmp
    group by steps.generator_id, steps.market, steps.hour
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
        coalesce(economic.top_mw, unscheduled.min_gen_mw) as top_mw,
        unscheduled.min_gen_cost + coalesce(economic.incremental_cost, 0) as bid_cost
    from unscheduled
    left join economic on {{ same_hour('unscheduled', 'economic') }}
)

select
    market_day,
    generator_id,
    market,
    hour,
    case
        when schedule_type = 'self_fixed' then coalesce(self_commit_mw, 0)
        when lbmp is null then null
        when schedule_type = 'self_flexible' then greatest(top_mw, self_commit_mw)
        when top_mw < 0 or {{ wide('lbmp') }} * top_mw >= bid_cost then top_mw
        else 0
    end as scheduled_mw,
    case when schedule_type in ('self_fixed', 'self_flexible') then 'self' else 'economic' end as commitment
from tops
