-- 23.3.2.3: cost components that passed conduct as run, yet are far enough above their reference level to be studied
-- for a Section 205 filing.
select
    flags.market_day,
    flags.generator_id,
    flags.market,
    flags.hour,
    flags.component
from {{ ref('conduct_flags') }} as flags
inner join {{ ref('bid_components') }} as components on flags.component = components.component
inner join {{ ref('rulebook') }} as rules on flags.market_day = rules.market_day
where flags.basis = 'as_run' and components.is_fuel_adjusted
group by flags.market_day, flags.generator_id, flags.market, flags.hour, flags.component
having
    not bool_or(flags.failed)
    and bool_or(
        flags.outcome = 'passed'
        and flags.bid > flags.reference + {{ share_of('flags.reference', 'rules.departure_ratio') }}
    )
