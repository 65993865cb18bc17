with owed as (
    select
        starts.market_day,
        starts.generator_id,
        starts.market,
        starts.hour,
        coalesce(day_ahead.min_gen_mw, hours.min_gen_mw) as min_gen_mw,
        cast(unnest(range(0, starts.next_day_hours)) as integer) as hour_of_next_day
    from {{ ref('start_up_bids') }} as starts
    inner join {{ source('run', 'assessed_days') }} as days on starts.market_day = days.market_day
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('starts', 'hours') }}
    left join
        {{ ref('generator_hours') }} as day_ahead
        on {{ same('starts', 'day_ahead', ['generator_id', 'hour']) }} and day_ahead.market = 'DA'
    where starts.next_day_hours > 0
),

past_hours as (
    select
        bases.market_day,
        bases.generator_id,
        calendar.local_hour,
        prices.lbmp,
        levels.value as min_gen_level,
        hours.min_gen_mw
    from {{ ref('fuel_bases') }} as bases
    inner join {{ ref('calendar_hours') }} as calendar on bases.hour = calendar.hour
    inner join
        {{ ref('component_levels') }} as levels
        on bases.fuel_case = levels.fuel_case and levels.component = 'min_gen'
    inner join {{ ref('generator_prices') }} as prices on {{ same_hour('bases', 'prices') }}
    left join {{ ref('generator_hours') }} as hours on {{ same_hour('bases', 'hours') }}
    where bases.basis = 'as_run' and bases.market = 'DA' and prices.lbmp is not null
),

averages as (
    select
        owed.market_day,
        owed.generator_id,
        owed.market,
        owed.hour,
        owed.hour_of_next_day,
        owed.min_gen_mw,
        rules.late_day_deviation_mw,
        rules.late_day_deviation_ratio,
        count(past_hours.min_gen_mw) as days_bid,
        sum(past_hours.min_gen_mw) as total_min_gen_mw,
        case
            when min(past_hours.min_gen_level) > 0 then 1 - fsum(past_hours.lbmp / past_hours.min_gen_level) / count(*)
            else 0
        end as primary_ratio,
        sum(past_hours.lbmp) filter (where past_hours.min_gen_mw is not null) as total_lbmp,
        sum(past_hours.min_gen_level) filter (where past_hours.min_gen_mw is not null) as total_level
    from owed
    inner join {{ ref('rulebook') }} as rules on owed.market_day = rules.market_day
    inner join past_hours
        on
            owed.generator_id = past_hours.generator_id and owed.hour_of_next_day % 24 = past_hours.local_hour
            and past_hours.market_day between owed.market_day - rules.late_day_history_days and owed.market_day - 1
    group by
        owed.market_day, owed.generator_id, owed.market, owed.hour, owed.hour_of_next_day, owed.min_gen_mw,
        rules.late_day_deviation_mw, rules.late_day_deviation_ratio
),

-- Totals stand in for averages, so that the comparisons are exact.
methods as (
    select
        market_day,
        generator_id,
        market,
        hour,
        hour_of_next_day,
        min_gen_mw,
        primary_ratio,
        case when total_level > 0 then 1 - total_lbmp / total_level else 0 end as alternative_ratio,
        days_bid = 0
        or abs(total_min_gen_mw - min_gen_mw * days_bid) < late_day_deviation_mw * days_bid
        or abs(total_min_gen_mw - min_gen_mw * days_bid)
        < late_day_deviation_ratio * total_min_gen_mw as uses_primary_method
    from averages
)

select
    market_day,
    generator_id,
    market,
    hour,
    hour_of_next_day,
    min_gen_mw,
    uses_primary_method,
    case when uses_primary_method then primary_ratio else alternative_ratio end as shortfall_ratio
from methods
