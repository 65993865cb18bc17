-- A rank past which no hour can be among a case's lowest, even if every hour that does not count for it came first.
with ranked as (
    select
        rule_set,
        generator_id,
        market,
        cast(count(*) as integer) as hours
    from {{ ref('lbmp_observations') }}
    group by rule_set, generator_id, market
)

select
    counts.fuel_case,
    counts.lowest_hours + ranked.hours - counts.eligible_hours as highest_rank
from {{ ref('lbmp_hour_counts') }} as counts
inner join {{ ref('fuel_cases') }} as cases on counts.fuel_case = cases.fuel_case
inner join ranked on {{ same('cases', 'ranked', ['rule_set', 'generator_id', 'market']) }}
