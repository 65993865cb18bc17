-- The Market Parties whose studied conduct rests on an inferred generator or schedule, on the day or in the history
-- behind a level.
select
    studied.market_day,
    studied.market,
    studied.study,
    studied.group_id,
    studied.party_id
from {{ ref('studied_hours') }} as studied
inner join {{ ref('generator_hours') }} as hours on {{ same_hour('studied', 'hours') }}
where hours.is_inferred
union
select
    studied.market_day,
    studied.market,
    studied.study,
    studied.group_id,
    studied.party_id
from {{ ref('studied_components') }} as studied
inner join {{ ref('default_bids') }} as defaults
    on {{ same_component('studied', 'defaults') }} and studied.basis = defaults.basis
where defaults.is_inferred
