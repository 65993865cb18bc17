-- Each parameter's value on each day.
with candidates as (
    select
        name,
        valid_from,
        value,
        origin,
        1 as precedence
    from {{ ref('rulebook_parameters') }}
    union all
    select
        name,
        valid_from,
        value,
        'override' as origin,
        2 as precedence
    from {{ source('inputs', 'parameters') }}
)

select
    days.market_day,
    candidates.name,
    candidates.value,
    candidates.origin
from {{ source('run', 'days_in_view') }} as days
inner join candidates on {{ has_begun('candidates.valid_from', 'days.market_day') }}
qualify row_number() over (
    partition by days.market_day, candidates.name
    order by candidates.precedence desc, candidates.valid_from desc nulls last
) = 1
