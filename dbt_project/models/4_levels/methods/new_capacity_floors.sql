-- 23.3.1.4.3: the floor under New Capacity's energy level: the mean day-ahead peak LBMP of its zone over the year
-- before it began.
with new_units as (
    select
        cases.fuel_case,
        generators.zone,
        additions.commenced_on,
        additions.peak_lbmp,
        {{ add_months('additions.commenced_on', '-rules.new_capacity_history_months') }} as first_day,
        coalesce(additions.first_run_hour, rules.peak_first_hour) as first_hour,
        coalesce(additions.last_run_hour, rules.peak_last_hour) as last_hour,
        rules.holiday_calendar,
        greatest(generators.capability_mw - additions.net_addition_mw, 0) as above_mw
    from {{ ref('fuel_cases') }} as cases
    inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('cases', 'generators') }}
    inner join {{ ref('rulebook') }} as rules on cases.market_day = rules.market_day
    inner join {{ ref('known_new_capacity') }} as additions
        on cases.generator_id = additions.generator_id and {{ is_seen('cases', 'additions') }}
    where
        cases.is_assessed and cases.market_day >= additions.commenced_on
        and cases.market_day < {{ add_months('additions.commenced_on', 'rules.new_capacity_months') }}
        and (additions.net_addition_mw is null or additions.net_addition_mw > 0)
),

peaks as (
    select
        new_units.fuel_case,
        sum(prices.lbmp) / count(*) as mean_peak_lbmp
    from new_units
    inner join {{ source('inputs', 'lbmps') }} as prices
        on new_units.zone = prices.location and prices.market = 'DA'
        and new_units.first_day <= prices.market_day and new_units.commenced_on > prices.market_day
    inner join {{ ref('calendar_hours') }} as calendar on prices.hour = calendar.hour
    where
        calendar.local_hour between new_units.first_hour and new_units.last_hour and not calendar.is_weekend
        and not (calendar.is_nerc_holiday and new_units.holiday_calendar = 'nerc')
    group by new_units.fuel_case
)

select
    new_units.fuel_case,
    new_units.above_mw,
    coalesce({{ cents('new_units.peak_lbmp') }}, {{ quotient_cents('peaks.mean_peak_lbmp') }}) as value
from new_units
left join peaks on new_units.fuel_case = peaks.fuel_case
