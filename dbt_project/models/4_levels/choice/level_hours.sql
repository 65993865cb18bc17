-- 23.3.1.4.7: each hour of the days assessed that has levels, on every basis, with any verifiable costs.
select
    bases.market_day,
    bases.generator_id,
    bases.market,
    bases.hour,
    bases.basis,
    bases.fuel_case,
    null as alternative_case,
    0 as incremental_adder,
    0 as min_gen_adder,
    0 as start_up_adder
from {{ ref('fuel_bases') }} as bases
inner join {{ source('run', 'assessed_days') }} as days on bases.market_day = days.market_day
inner join {{ ref('level_requests') }} as requests on {{ same_market_day('bases', 'requests') }}
where bases.basis = 'as_run' and requests.is_published
union all
select
    bases.market_day,
    bases.generator_id,
    bases.market,
    bases.hour,
    bases.basis,
    bases.fuel_case,
    bases.alternative_case,
    {{ absent_means('verified.incremental_adder', 0) }} as incremental_adder,
    {{ absent_means('verified.min_gen_adder', 0) }} as min_gen_adder,
    {{ absent_means('verified.start_up_adder', 0) }} as start_up_adder
from {{ ref('basis_cases') }} as bases
left join {{ ref('verified_cost_hours') }} as verified
    on {{ same_hour('bases', 'verified') }} and bases.basis = 'verified_costs'
