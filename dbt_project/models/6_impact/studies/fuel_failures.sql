-- 23.4.3.3.3.1.2: the bids that fail the fuel test on a submission that raised their level, and those for which that is
-- unknown.
with submitted as (
    select
        used.market_day,
        used.generator_id,
        used.market,
        used.hour,
        used.is_inaccurate
    from {{ ref('fuel_submission_fates') }} as used
    inner join {{ source('run', 'assessed_days') }} as days on used.market_day = days.market_day
    where used.is_used and not used.is_penalty_exempt and used.is_inaccurate is not false
),

pieces as (
    select
        used.market_day,
        used.generator_id,
        used.market,
        used.hour,
        used.component,
        case
            when submitted.is_inaccurate and updated.outcome != 'untestable'
                then updated.failed and used.reference > updated.reference
            -- Whatever the fuel cost, the level tested is at least the one without the submission.
            when updated.outcome in ('passed', 'exempt') or used.reference <= updated.reference then false
        end as fails
    from submitted
    inner join {{ ref('conduct_flags') }} as used on {{ same_hour('submitted', 'used') }} and used.basis = 'as_run'
    inner join {{ ref('bid_components') }} as components on used.component = components.component
    inner join {{ ref('rulebook') }} as rules on used.market_day = rules.market_day
    left join {{ ref('conduct_tests') }} as updated
        on {{ same_component('used', 'updated') }} and updated.basis in ('fuel_test', 'unsubmitted')
        and (used.from_mw is null or (used.to_mw > updated.from_mw and used.from_mw < updated.to_mw))
    where
        components.is_fuel_adjusted
        and not (used.component = 'start_up' and used.market = 'RT' and rules.fuel_penalty_edition = 'split')
)

select
    market_day,
    generator_id,
    market,
    hour,
    component,
    {{ in_any_row('fails') }} as fails
from pieces
group by market_day, generator_id, market, hour, component
having ({{ in_any_row('fails') }}) is not false
