-- 23.3.1.4.4.3.2: the share of its minimum generation cost that a late start is expected not to recover in each hour of
-- the next day, from the seven days before.
with owed as (
    select
        owed.market_day,
        owed.generator_id,
        owed.market,
        owed.hour,
        owed.hour_number,
        hour({{ new_york_time('owed.owed_hour') }}) as local_hour,
        {{ absent_means('coalesce(day_ahead.min_gen_mw, own.min_gen_mw)', 0) }} as min_gen_mw,
        unnest([false, true]) as is_corrected
    from {{ ref('late_starts') }} as starts
    inner join {{ ref('next_day_hours') }} as owed on {{ same_hour('starts', 'owed') }}
    inner join {{ ref('assessed_offers') }} as own on {{ same_hour('starts', 'own') }}
    left join {{ ref('assessed_offers') }} as day_ahead
        on {{ same('starts', 'day_ahead', ['generator_id', 'hour']) }} and day_ahead.market = 'DA'
),

late_starters as (
    select distinct generator_id from {{ ref('late_starts') }}
),

past_cases as (
    select
        as_run.market_day,
        as_run.generator_id,
        as_run.market,
        as_run.hour,
        unnest([false, true]) as is_corrected,
        unnest([as_run.fuel_case, coalesce(corrected.fuel_case, as_run.fuel_case)]) as fuel_case
    from {{ ref('fuel_bases') }} as as_run
    inner join late_starters on as_run.generator_id = late_starters.generator_id
    left join {{ ref('fuel_bases') }} as corrected
        on {{ same_hour('as_run', 'corrected') }} and corrected.basis = 'corrected'
    where as_run.basis = 'as_run' and as_run.market = 'DA'
),

-- The hour that a 25-hour day repeats counts once, at the mean of the two.
past_hours as (
    select
        bases.market_day,
        bases.generator_id,
        bases.is_corrected,
        calendar.local_hour,
        sum(prices.lbmp) / count(*) as lbmp,
        sum(levels.value) / count(*) as min_gen_level,
        {{ figure('avg(offers.min_gen_mw)') }} as min_gen_mw
    from past_cases as bases
    inner join {{ ref('calendar_hours') }} as calendar on bases.hour = calendar.hour
    inner join {{ ref('component_levels') }} as levels
        on bases.fuel_case = levels.fuel_case and levels.component = 'min_gen'
    inner join {{ ref('generator_prices') }} as prices on {{ same_hour('bases', 'prices') }}
    left join {{ ref('offers') }} as offers on {{ same_hour('bases', 'offers') }}
    where prices.lbmp is not null
    group by bases.market_day, bases.generator_id, bases.is_corrected, calendar.local_hour
),

averages as (
    select
        owed.market_day,
        owed.generator_id,
        owed.market,
        owed.hour,
        owed.hour_number,
        owed.is_corrected,
        owed.min_gen_mw,
        rules.late_day_deviation_mw,
        rules.late_day_deviation_ratio,
        count(past_hours.min_gen_mw) as days_bid,
        sum(past_hours.min_gen_mw) as total_min_gen_mw,
        case
            when min(past_hours.min_gen_level) > 0 then 1 - fsum(past_hours.lbmp / past_hours.min_gen_level) / count(*)
            when min(past_hours.min_gen_level) <= 0 then 0
        end as primary_ratio,
        fsum(past_hours.lbmp) filter (where past_hours.min_gen_mw is not null) as total_lbmp,
        fsum(past_hours.min_gen_level) filter (where past_hours.min_gen_mw is not null) as total_level
    from owed
    inner join {{ ref('rulebook') }} as rules on owed.market_day = rules.market_day
    left join past_hours
        on {{ same('owed', 'past_hours', ['generator_id', 'is_corrected', 'local_hour']) }}
        and past_hours.market_day between owed.market_day - rules.late_day_history_days and owed.market_day - 1
    group by
        owed.market_day, owed.generator_id, owed.market, owed.hour, owed.hour_number,
        owed.is_corrected, owed.min_gen_mw,
        rules.late_day_deviation_mw, rules.late_day_deviation_ratio
),

-- Totals stand in for averages, so that the comparisons are exact.
methods as (
    select
        market_day,
        generator_id,
        market,
        hour,
        hour_number,
        is_corrected,
        min_gen_mw,
        primary_ratio,
        case when total_level > 0 then 1 - total_lbmp / total_level else 0 end as alternative_ratio,
        days_bid = 0
        or abs(total_min_gen_mw - min_gen_mw * days_bid) < late_day_deviation_mw * days_bid
        or abs(total_min_gen_mw - min_gen_mw * days_bid) < late_day_deviation_ratio * total_min_gen_mw
            as uses_primary_method
    from averages
)

select
    market_day,
    generator_id,
    market,
    hour,
    hour_number,
    is_corrected,
    min_gen_mw,
    uses_primary_method,
    case when uses_primary_method then primary_ratio else alternative_ratio end as shortfall_ratio
from methods
