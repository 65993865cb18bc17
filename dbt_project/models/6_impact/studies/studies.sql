-- 23.3.2.2: each counterfactual that the day's conduct calls for.
select
    parties.market_day,
    parties.market,
    parties.study,
    parties.group_id,
    parties.study || ':' || parties.group_id as run,
    bool_and(parties.is_supplied) as is_supplied,
    not bool_and(parties.is_supplied) and passes.is_forgone is not true as needs_model
from {{ ref('study_parties') }} as parties
left join {{ ref('forgone_passes') }} as passes
    on {{ same('parties', 'passes', ['market_day', 'market', 'group_id']) }} and parties.study = 'conduct'
group by parties.market_day, parties.market, parties.study, parties.group_id, passes.is_forgone
