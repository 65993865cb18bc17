-- 23.3.1.4.2.2: the mean of the bid-based levels of the other generators in a similar_group, each generator counting
-- once.
with levels as (
    select
        fuel_case,
        'incremental' as component,
        value
    from {{ ref('bid_based_blocks') }}
    union all
    select
        fuel_case,
        component,
        value
    from {{ ref('bid_based_components') }}
    where band = 0
),

lent as (
    select
        cases.market_day,
        cases.market,
        cases.vintage,
        cases.is_corrected,
        cases.similar_group,
        cases.generator_id,
        levels.component,
        sum(levels.value) / count(*) as mean_level
    from {{ ref('fuel_cases') }} as cases
    inner join levels on cases.fuel_case = levels.fuel_case
    where cases.is_lent
    group by
        cases.market_day, cases.market, cases.vintage, cases.is_corrected, cases.similar_group, cases.generator_id,
        levels.component
)

select
    cases.fuel_case,
    lent.component,
    {{ quotient_cents('fsum(lent.mean_level) / count(*)') }} as value
from {{ ref('fuel_cases') }} as cases
inner join lent
    on {{ same_outlook('cases', 'lent') }} and {{ same('cases', 'lent', ['market', 'similar_group']) }}
    and cases.generator_id != lent.generator_id
group by cases.fuel_case, lent.component
