-- 23.3.1.4.2: the level that applies where accepted bids are too few: the first method, in the tariff's order, that has
-- data.
with candidates as (
    select
        fuel_case,
        unnest(['incremental', 'min_gen']) as component,
        'lbmp_based' as method,
        2 as preference,
        value,
        'too few accepted bids' as reason
    from {{ ref('lowest_lbmp_means') }}
    union all
    select
        fuel_case,
        component,
        method,
        case when method = 'cost_based' then 3 else 5 end as preference,
        value,
        case
            when lacks_price_then then 'as agreed: no fuel price is known for that day, so it is not adjusted'
            when method = 'cost_based' then 'too little history'
            else 'too little history, and no agreed costs'
        end as reason
    from {{ ref('stated_levels') }}
    union all
    select
        fuel_case,
        component,
        'bid_based' as method,
        4 as preference,
        value,
        'starts after any down time: too few were similar' as reason
    from {{ ref('bid_based_components') }}
    where component = 'start_up' and band = 0
    union all
    select
        fuel_case,
        component,
        'similar_units' as method,
        6 as preference,
        value,
        'no data of its own' as reason
    from {{ ref('similar_unit_levels') }}
)

select
    fuel_case,
    component,
    method,
    value,
    reason
from candidates
where value is not null
qualify row_number() over (partition by fuel_case, component order by preference) = 1
