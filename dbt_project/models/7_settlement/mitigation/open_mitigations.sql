-- 23.4.2.2: the generators whose guarantee hangs on a test that could not be made.
with corrections as (
    select
        flags.generator_id,
        flags.market,
        flags.hour,
        flags.component,
        bool_or(corrected.has_accepted_submission) as has_accepted_submission
    from {{ ref('conduct_flags') }} as flags
    inner join {{ ref('basis_hours') }} as corrected
        on {{ same_hour('flags', 'corrected') }} and flags.basis = corrected.basis
    where flags.basis = 'corrected'
    group by flags.generator_id, flags.market, flags.hour, flags.component
    having bool_and(flags.outcome in ('passed', 'exempt'))
),

-- A bid that passes at the corrected level is restored, whatever became of it as run.
grounds as (
    select
        grounds.market_day,
        grounds.generator_id,
        grounds.market,
        grounds.hour,
        grounds.component,
        grounds.is_automated,
        grounds.changes_payment,
        grounds.lowers_cost,
        grounds.lacks
    from {{ ref('mitigation_grounds') }} as grounds
    left join corrections on {{ same_component('grounds', 'corrections') }}
    where
        corrections.hour is null
        or (
            grounds.component = 'incremental' and grounds.is_automated is not false
            and not corrections.has_accepted_submission
        )
),

possible_spans as (
    select
        grounds.market_day,
        grounds.generator_id,
        grounds.market,
        min(grounds.lacks) as lacks,
        min({{ hour_number('hours.hour') }}) as first_number,
        {{ end_of_span('hours') }} as last_number
    from grounds
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('grounds', 'hours') }}
    where grounds.component = 'min_gen' and grounds.is_automated is not false
    group by grounds.market_day, grounds.generator_id, grounds.market
    having count(grounds.is_automated) < count(*)
),

undecided as (
    select
        grounds.market_day,
        grounds.generator_id,
        grounds.market,
        grounds.lacks
    from grounds
    left join {{ ref('explained_generators') }} as explained on {{ same_market_day('grounds', 'explained') }}
    where
        grounds.changes_payment is null and grounds.lowers_cost is not false
        and (grounds.is_automated is null or explained.generator_id is null)
    union all
    select
        spans.market_day,
        spans.generator_id,
        spans.market,
        spans.lacks
    from possible_spans as spans
    inner join {{ ref('default_bid_savings') }} as savings
        on {{ same_market_day('spans', 'savings') }} and savings.component = 'min_gen'
        and {{ hour_number('savings.hour') }} between spans.first_number and spans.last_number
    left join {{ ref('basis_hours') }} as corrected
        on {{ same_hour('savings', 'corrected') }} and corrected.basis = 'corrected'
    left join {{ ref('standing_default_bids') }} as standing on {{ same_component('savings', 'standing') }}
    where
        savings.basis = coalesce(corrected.basis, 'as_run') and (savings.saving > 0) is not false
        and standing.hour is null
)

select
    market_day,
    generator_id,
    market,
    min(lacks) as lacks
from undecided
group by market_day, generator_id, market
