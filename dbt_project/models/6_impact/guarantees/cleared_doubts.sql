-- 23.3.2.1.1: the untestable bids that had no price impact, since no price rose in the ISO's study of their hour.
select
    doubtful.generator_id,
    doubtful.market,
    doubtful.hour,
    doubtful.component
from {{ ref('doubtful_components') }} as doubtful
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('doubtful', 'generators') }}
inner join {{ source('inputs', 'impact_studies') }} as supplied
    on {{ same('doubtful', 'supplied', ['market_day', 'market']) }} and supplied.study = 'conduct'
left join {{ ref('party_days') }} as parties on {{ same('supplied', 'parties', ['market_day', 'party_id']) }}
where
    generators.constrained_area is not null
    and (supplied.party_id is null or generators.affiliates = coalesce(parties.affiliates, supplied.party_id))
group by doubtful.generator_id, doubtful.market, doubtful.hour, doubtful.component
having not bool_or(supplied.lbmp_as_offered > supplied.lbmp_reference and {{ answers_for('doubtful', 'supplied') }})
