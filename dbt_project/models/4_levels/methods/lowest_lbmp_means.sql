-- 23.3.1.4.1.2: the mean, adjusted for fuel, of the LBMP in the lowest-priced quarter of the hours dispatched.
with days as (
    select
        factors.fuel_case,
        factors.rule_set,
        factors.generator_id,
        factors.market,
        factors.observed_day,
        factors.fuel_use,
        factors.vintage,
        factors.is_corrected,
        factors.fuel_factor,
        counts.lowest_hours,
        limits.highest_rank
    from {{ ref('fuel_factors') }} as factors
    inner join {{ ref('lbmp_hour_counts') }} as counts on factors.fuel_case = counts.fuel_case
    inner join {{ ref('lbmp_rank_limits') }} as limits on factors.fuel_case = limits.fuel_case
    where factors.fuel_factor is not null and (factors.is_own_fuel or not counts.takes_own_fuel_only)
),

lowest as (
    select
        days.fuel_case,
        hours.lbmp * days.fuel_factor as adjusted_lbmp
    from days
    inner join {{ ref('lbmp_observations') }} as hours
        on {{ same_observation('days', 'hours') }} and days.highest_rank >= hours.price_rank
    where not {{ is_excluded_for('days', 'hours') }}
    qualify row_number() over (partition by days.fuel_case order by hours.price_rank) <= days.lowest_hours
)

select
    fuel_case,
    {{ quotient_cents('fsum(adjusted_lbmp) / count(*)') }} as value
from lowest
group by fuel_case
