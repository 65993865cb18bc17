with new_units as (
    select
        generators.market_day,
        generators.generator_id,
        generators.zone,
        additions.commenced_on,
        additions.peak_lbmp,
        {{ add_months('additions.commenced_on', '-rules.new_capacity_history_months') }} as first_day,
        coalesce(additions.first_run_hour, rules.peak_first_hour) as first_hour,
        coalesce(additions.last_run_hour, rules.peak_last_hour) as last_hour,
        rules.holiday_calendar,
        coalesce(greatest(generators.capability_mw - additions.net_addition_mw, 0), 0) as above_mw
    from {{ ref('generator_days') }} as generators
    inner join {{ source('run', 'assessed_days') }} as days on generators.market_day = days.market_day
    inner join {{ ref('rulebook') }} as rules on generators.market_day = rules.market_day
    inner join {{ source('inputs', 'new_capacity') }} as additions on generators.generator_id = additions.generator_id
    qualify
        row_number() over (partition by generators.market_day, generators.generator_id order by additions.version desc)
        = 1
        and generators.market_day >= additions.commenced_on
        and generators.market_day < {{ add_months('additions.commenced_on', 'rules.new_capacity_months') }}
        and coalesce(additions.net_addition_mw > 0, true)
),

peaks as (
    select
        new_units.market_day,
        new_units.generator_id,
        sum(prices.lbmp) / count(*) as mean_peak_lbmp
    from new_units
    inner join {{ source('inputs', 'lbmps') }} as prices
        on
            new_units.zone = prices.location and prices.market = 'DA'
            and new_units.first_day <= prices.market_day and new_units.commenced_on > prices.market_day
    inner join {{ ref('calendar_hours') }} as calendar on prices.hour = calendar.hour
    where
        calendar.local_hour between new_units.first_hour and new_units.last_hour and not calendar.is_weekend
        and not (calendar.is_nerc_holiday and new_units.holiday_calendar = 'nerc')
    group by new_units.market_day, new_units.generator_id
)

select
    new_units.market_day,
    new_units.generator_id,
    new_units.above_mw,
    coalesce({{ cents('new_units.peak_lbmp') }}, {{ quotient_cents('peaks.mean_peak_lbmp') }}) as value
from new_units
left join peaks on {{ same_generator_day('new_units', 'peaks') }}
