-- 23.3.1.4.1.2: the LBMP of each hour dispatched that counts, ranked by posted price and then by time.
with dispatched as (
    select
        hours.rule_set,
        hours.generator_id,
        hours.market,
        hours.observed_day,
        hours.fuel_use,
        hours.hour,
        hours.completes_min_run,
        hours.is_out_of_merit,
        {{ own_lbmp() }} as lbmp,
        {{ own_lbmp() }} < rules.lowest_eligible_lbmp_usd as is_below_floor,
        excluded.excluded_at,
        excluded.corrected_excluded_at
    from {{ ref('history_hours') }} as hours
    inner join {{ ref('rulebook') }} as rules on hours.rule_set = rules.market_day
    inner join {{ ref('generator_days') }} as generators
        on hours.observed_day = generators.market_day and hours.generator_id = generators.generator_id
    {{ join_prices('generators', 'hours') }}
    left join {{ ref('excluded_bids') }} as excluded
        on {{ same_hour('hours', 'excluded') }} and excluded.component = 'lbmp'
    where hours.scheduled_mw > 0 and {{ own_lbmp() }} is not null
)

select
    rule_set,
    generator_id,
    market,
    observed_day,
    fuel_use,
    hour,
    lbmp,
    excluded_at,
    corrected_excluded_at,
    cast(row_number() over (partition by rule_set, generator_id, market order by lbmp, hour) as integer) as price_rank
from dispatched
where not is_below_floor and not is_out_of_merit and not completes_min_run
