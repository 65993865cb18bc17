-- 23.4.3.3.3.1.1: each period's levels.
select
    periods.market_day,
    periods.generator_id,
    periods.market,
    periods.basis,
    periods.from_hour,
    periods.to_hour,
    own.component,
    own.from_mw,
    own.to_mw,
    cast(
        case when periods.alternative_case is null then own.value else {{ higher('own.value', 'other.value') }} end
        + case own.component
            when 'incremental' then periods.incremental_adder
            when 'min_gen' then periods.min_gen_adder
            else 0
        end as decimal(18, 2)
    ) as value,
    greatest(own.value, own.lowest_value, other.value, other.lowest_value) as lowest_value,
    case when other.value > own.value then other.method else own.method end as method,
    case
        when other.value > own.value then other.reason
        when periods.alternative_case is not null and other.value is null then 'no reference level'
        else own.reason
    end as reason
from {{ ref('basis_periods') }} as periods
inner join {{ ref('case_levels') }} as own on periods.fuel_case = own.fuel_case
left join {{ ref('case_levels') }} as other
    on periods.alternative_case = other.fuel_case and own.component = other.component
    and own.from_mw is not distinct from other.from_mw
