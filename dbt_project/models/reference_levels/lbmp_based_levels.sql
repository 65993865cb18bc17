-- Ranking 90 days of prices is costly, and of no use where every level is bid-based.
with wanted as (
    select
        cases.fuel_case,
        cases.generator_id,
        cases.market
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('level_requests') }} as requests on {{ same_market_day('cases', 'requests') }}
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
    left join {{ ref('bid_based_components') }} as min_gen
        on cases.fuel_case = min_gen.fuel_case and min_gen.component = 'min_gen'
    left join {{ ref('bid_based_blocks') }} as top_block
        on cases.fuel_case = top_block.fuel_case and ceil(requests.top_mw / rules.block_mw) = top_block.band
    where min_gen.fuel_case is null or (requests.top_mw > 0 and top_block.fuel_case is null)
),

wanted_series as (
    select distinct
        generator_id,
        market
    from wanted
),

dispatched as (
    select
        hours.rule_set,
        hours.generator_id,
        hours.market,
        hours.observed_day,
        hours.observed_fuel,
        hours.hour,
        {{ own_lbmp() }} as lbmp,
        hours.completes_min_run,
        {{ own_lbmp() }} < rules.lowest_eligible_lbmp_usd as is_below_floor,
        hours.is_out_of_merit,
        excluded.generator_id is not null as is_excluded_by_iso
    from {{ ref('history_hours') }} as hours
    inner join wanted_series on {{ same('hours', 'wanted_series', ['generator_id', 'market']) }}
    inner join {{ ref('rulebook') }} as rules on hours.rule_set = rules.market_day
    inner join {{ ref('generator_days') }} as generators
        on hours.observed_day = generators.market_day and hours.generator_id = generators.generator_id
    {{ join_prices('generators', 'hours') }}
    left join
        {{ ref('excluded_bids') }} as excluded
        on {{ same_hour('hours', 'excluded') }} and excluded.component = 'lbmp'
    where hours.scheduled_mw > 0 and {{ own_lbmp() }} is not null
),

ranked as (
    select
        factors.fuel_case,
        dispatched.lbmp * factors.fuel_factor as adjusted_lbmp,
        row_number() over (partition by factors.fuel_case order by dispatched.lbmp, dispatched.hour) as price_rank,
        count(*) over (
            partition by factors.fuel_case order by dispatched.lbmp, dispatched.hour
            rows between unbounded preceding and unbounded following
        ) as eligible_hours
    from dispatched
    inner join {{ ref('fuel_factors') }} as factors on {{ same_observation('dispatched', 'factors') }}
    inner join wanted on factors.fuel_case = wanted.fuel_case
    where
        not dispatched.is_below_floor and not dispatched.is_out_of_merit and not dispatched.completes_min_run
        and not dispatched.is_excluded_by_iso and factors.fuel_factor is not null
)

select
    ranked.fuel_case,
    cast(ranked.eligible_hours as integer) as observations,
    {{ quotient_cents('fsum(ranked.adjusted_lbmp) / count(*)') }} as value
from ranked
inner join {{ ref('fuel_cases') }} as cases on ranked.fuel_case = cases.fuel_case
inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
where ranked.eligible_hours >= rules.sufficient_hours
    and ranked.price_rank <= ceil(ranked.eligible_hours * rules.lowest_priced_share)
group by ranked.fuel_case, ranked.eligible_hours
