-- 23.3.1.4.1.2: the mean LBMP of the lowest-priced quarter of the hours dispatched.
select
    periods.market_day,
    periods.generator_id,
    periods.market,
    periods.basis,
    components.component,
    min(periods.from_hour) as first_hour,
    levels.value,
    counts.eligible_hours as observations
from {{ ref('basis_periods') }} as periods
inner join {{ ref('lowest_lbmp_means') }} as levels on periods.fuel_case = levels.fuel_case
inner join {{ ref('lbmp_hour_counts') }} as counts on periods.fuel_case = counts.fuel_case
inner join {{ ref('bid_components') }} as components on components.class = 'energy'
where periods.basis in ('as_run', 'corrected')
group by
    periods.market_day, periods.generator_id, periods.market, periods.basis, components.component,
    levels.value, counts.eligible_hours
