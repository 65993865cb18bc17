-- 23.3.2.2.2: each hour's bid as the market model takes it.
-- A schedule inferred from the day's posted prices must not reach the model, or the backcast would see them.
with first_start_ups as (
    select
        bids.market_day,
        bids.generator_id,
        bids.market,
        arg_min(bids.start_up_cost, bids.hour) as start_up_cost
    from {{ ref('start_up_bids') }} as bids
    inner join {{ ref('unscheduled_days') }} as days on {{ same_market_day('bids', 'days') }}
    group by bids.market_day, bids.generator_id, bids.market
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    generators.zone,
    generators.round_trip_efficiency,
    hours.min_gen_mw,
    hours.min_gen_cost,
    offers.min_run_hours,
    offers.min_down_hours,
    offers.start_up_hours,
    offers.max_stops,
    coalesce(offers.upper_limit_mw, hours.scheduled_mw) as upper_limit_mw,
    coalesce(offers.ramp_mw_per_min, generators.response_rate_mw_per_min) as ramp_mw_per_min,
    coalesce(offers.start_up_cost, first_start_ups.start_up_cost, hours.start_up_cost) as start_up_cost,
    not hours.has_bid or hours.schedule_type = 'self_fixed' as is_fixed,
    case
        when not hours.has_bid then hours.scheduled_mw
        when hours.schedule_type in ('self_fixed', 'self_flexible') then {{ absent_means('offers.self_commit_mw', 0) }}
        when inferred.market is null and hours.commitment != 'economic' and hours.scheduled_mw > 0 then 0
    end as must_run_mw,
    case
        when inferred.market is not null then null
        when hours.min_gen_cost < 0 then hours.scheduled_mw != 0
        else hours.scheduled_mw > 0
    end as is_scheduled,
    case when inferred.market is null then hours.started end as started,
    hours.lbmp
from {{ ref('generator_hours') }} as hours
inner join {{ ref('open_markets') }} as markets on {{ same('hours', 'markets', ['market_day', 'market']) }}
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
left join {{ ref('assessed_offers') }} as offers on {{ same_hour('hours', 'offers') }}
left join {{ ref('unscheduled_days') }} as inferred on {{ same_market_day('hours', 'inferred') }}
left join first_start_ups on {{ same_market_day('hours', 'first_start_ups') }}
where hours.has_bid or hours.scheduled_mw != 0
