with hours as (
    select
        bases.market_day,
        bases.generator_id,
        bases.market,
        bases.basis,
        bases.hour,
        calendar.next_hour,
        bases.fuel_case,
        alternative.fuel_case as alternative_case,
        coalesce(verified.incremental_adder, 0) as incremental_adder,
        coalesce(verified.min_gen_adder, 0) as min_gen_adder,
        calendar.hour_number - row_number() over (
            partition by bases.fuel_case, alternative.fuel_case, bases.basis order by bases.hour
        ) as run_number
    from {{ ref('fuel_bases') }} as bases
    inner join {{ ref('calendar_hours') }} as calendar on bases.hour = calendar.hour
    left join {{ ref('fuel_bases') }} as alternative
        on {{ same_hour('bases', 'alternative') }} and bases.basis = alternative.basis and alternative.is_alternative
    left join
        {{ ref('verified_cost_hours') }} as verified
        on {{ same_hour('bases', 'verified') }} and bases.basis = 'verified_costs'
    inner join {{ ref('level_requests') }} as requests on {{ same_market_day('bases', 'requests') }}
    where calendar.is_assessed and requests.is_published and not bases.is_alternative
),

periods as (
    select
        market_day,
        generator_id,
        market,
        basis,
        fuel_case,
        alternative_case,
        incremental_adder,
        min_gen_adder,
        min(hour) as from_hour,
        max(next_hour) as to_hour
    from hours
    group by
        market_day,
        generator_id,
        market,
        basis,
        fuel_case,
        alternative_case,
        incremental_adder,
        min_gen_adder,
        run_number
)

select
    market_day,
    generator_id,
    market,
    basis,
    from_hour,
    to_hour,
    false as is_alternative,
    fuel_case,
    incremental_adder,
    min_gen_adder
from periods
union all
select
    market_day,
    generator_id,
    market,
    basis,
    from_hour,
    to_hour,
    true as is_alternative,
    alternative_case as fuel_case,
    incremental_adder,
    min_gen_adder
from periods
where alternative_case is not null
