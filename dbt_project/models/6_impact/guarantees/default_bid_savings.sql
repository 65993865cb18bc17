-- 23.3.2.1.2: by how much a default bid on one component would lower the costs that a guarantee covers, on the actual
-- schedule.
with lowered as (
    select
        defaults.market_day,
        defaults.generator_id,
        defaults.market,
        defaults.hour,
        defaults.basis,
        defaults.component,
        defaults.from_mw,
        defaults.to_mw,
        defaults.bid,
        defaults.reference,
        defaults.default_bid
    from {{ ref('possible_default_bids') }} as defaults
    inner join {{ ref('unrecovered_costs') }} as costs on {{ same_market_day('defaults', 'costs') }}
    where (defaults.default_bid < defaults.bid) is not false and not costs.is_self_committed
),

covered as (
    select
        lowered.market_day,
        lowered.generator_id,
        lowered.market,
        lowered.hour,
        lowered.basis,
        lowered.component,
        lowered.bid,
        lowered.default_bid,
        hours.min_gen_cost,
        case
            when lowered.component = 'incremental'
                then case
                    when hours.to_mw is not null
                        then {{ mw_between('lowered', 'hours.curve_from_mw', 'hours.curve_to_mw') }}
                end
            when lowered.component = 'min_gen' and hours.is_on_at_to_mw and not hours.is_on_at_from_mw
                then coalesce(spread.mw, nullif(hours.min_gen_mw, 0))
            when lowered.component = 'start_up' and hours.is_counted_start then 1
            when lowered.component in ('min_gen', 'start_up') and hours.to_mw is null then null
            else {{ absent_means('services.settled_mw', 0) }}
        end as quantity
    from lowered
    inner join {{ ref('settled_hours') }} as hours on {{ same_hour('lowered', 'hours') }}
    left join {{ ref('min_gen_megawatts') }} as spread
        on {{ same_hour('lowered', 'spread') }} and lowered.basis = spread.basis
    left join {{ ref('settled_services') }} as services
        on {{ same_hour('lowered', 'services') }} and lowered.component = services.product
),

priced as (
    select
        market_day,
        generator_id,
        market,
        hour,
        basis,
        component,
        case
            when component = 'min_gen' then min_gen_cost - {{ wide('default_bid') }} * quantity
            else {{ wide('bid - default_bid') }} * {{ figure('quantity') }}
        end as saving
    from covered
    where quantity is distinct from 0
),

tails as (
    select
        lowered.market_day,
        lowered.generator_id,
        lowered.market,
        lowered.hour,
        lowered.basis,
        lowered.component,
        lowered.reference,
        {{ unrounded(higher(whole_sum('tail.loss'), 0)) }} as saving,
        beginning.hour as tail_from,
        max(tail.hour) as tail_to
    from lowered
    inner join {{ ref('hourly_losses') }} as beginning
        on {{ same_series('lowered', 'beginning') }} and lowered.hour = beginning.run_from
        and {{ hour_number('beginning.hour') }} >= {{ hour_number('lowered.hour') }} + greatest(lowered.default_bid, 1)
    inner join {{ ref('hourly_losses') }} as tail
        on {{ same('beginning', 'tail', ['generator_id', 'market', 'run_from']) }} and beginning.hour <= tail.hour
    where lowered.component = 'min_run_hours'
    group by
        lowered.market_day, lowered.generator_id, lowered.market, lowered.hour, lowered.basis, lowered.component,
        lowered.reference, beginning.hour
)

select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    component,
    {{ unrounded(whole_sum('saving')) }} as saving,
    null as tail_from,
    null as tail_to
from priced
group by market_day, generator_id, market, hour, basis, component
union all
select
    market_day,
    generator_id,
    market,
    hour,
    basis,
    component,
    saving,
    tail_from,
    tail_to
from tails
-- With no level, the tail could begin at any hour, so the one that saves most is taken.
qualify row_number() over (
    partition by generator_id, market, hour, basis
    order by case when reference is null then saving end desc nulls first, tail_from asc
) = 1
