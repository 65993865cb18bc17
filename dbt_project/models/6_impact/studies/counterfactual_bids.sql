-- 23.3.2.2.2: the changed bids of each counterfactual that the market model must clear.
select
    changes.market_day,
    changes.market,
    studies.run,
    changes.generator_id,
    changes.hour,
    changes.component,
    changes.from_mw,
    changes.to_mw,
    changes.value
from {{ ref('counterfactual_changes') }} as changes
inner join {{ ref('studies') }} as studies on {{ same_study('changes', 'studies') }}
where studies.needs_model
