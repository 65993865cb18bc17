-- 23.3.1.4.7: runs of hours over which a basis keeps the same case.
with hours as (
    select
        bases.market_day,
        bases.generator_id,
        bases.market,
        bases.hour,
        bases.basis,
        bases.fuel_case,
        bases.alternative_case,
        bases.incremental_adder,
        bases.min_gen_adder,
        calendar.next_hour,
        calendar.hour_number - row_number() over (
            partition by
                bases.fuel_case, bases.alternative_case, bases.basis, bases.incremental_adder, bases.min_gen_adder
            order by bases.hour
        ) as run_number
    from {{ ref('level_hours') }} as bases
    inner join {{ ref('calendar_hours') }} as calendar on bases.hour = calendar.hour
)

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
    market_day, generator_id, market, basis, fuel_case, alternative_case, incremental_adder, min_gen_adder, run_number
