-- 23.3.2.2.2: the default bids on which the ISO ran the hours marked mitigated.
select
    defaults.market_day,
    defaults.market,
    defaults.generator_id,
    defaults.hour,
    defaults.component,
    defaults.from_mw,
    defaults.to_mw,
    coalesce(defaults.default_bid, defaults.bid) as value
from {{ ref('failed_components') }} as failures
inner join {{ ref('generator_hours') }} as hours on {{ same_hour('failures', 'hours') }}
inner join {{ ref('default_bids') }} as defaults
    on {{ same_component('failures', 'defaults') }} and failures.basis = defaults.basis
where failures.basis = 'as_run' and hours.mitigated
