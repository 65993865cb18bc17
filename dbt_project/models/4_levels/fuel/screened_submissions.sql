-- 23.3.1.4.7.2: each version of each submission against the close, the screen and what was really paid.
with screened as (
    select
        submissions.market_day,
        submissions.generator_id,
        submissions.market,
        submissions.hour,
        submissions.submitted_at,
        submissions.version,
        submissions.is_first_version,
        submissions.fuel,
        submissions.price,
        submissions.channel,
        closes.closes_at,
        indices.price as index_price,
        submissions.channel = 'bid' and indices.is_carried is true as is_index_carried,
        costs.fuel as actual_fuel,
        costs.price as actual_price,
        submissions.known_at < closes.closes_at as is_timely,
        submissions.channel = 'direct'
        or (submissions.price <= indices.price * rules.fuel_screen_ratio) is true as passes_screen,
        submissions.fuel != costs.fuel or submissions.price > costs.price as is_overstated
    from {{ ref('known_submissions') }} as submissions
    inner join {{ ref('closing_times') }} as closes on {{ same('submissions', 'closes', ['market', 'hour']) }}
    inner join {{ ref('vintages') }} as vintages on {{ same('submissions', 'vintages', ['market', 'hour']) }}
    inner join {{ ref('rulebook') }} as rules on submissions.market_day = rules.market_day
    left join {{ ref('fuel_indices') }} as indices
        on {{ same('vintages', 'indices', ['market_day', 'vintage']) }} and not indices.is_corrected
        and submissions.market_day = indices.price_day and submissions.fuel = indices.fuel
    left join {{ source('inputs', 'fuel_costs') }} as costs on {{ same_generator_day('submissions', 'costs') }}
    qualify row_number() over (
        partition by
            submissions.generator_id, submissions.market, submissions.hour, submissions.submitted_at,
            submissions.version
        order by submissions.fuel = costs.fuel desc, costs.price desc, costs.fuel asc
    ) = 1
)

select
    screened.market_day,
    screened.generator_id,
    screened.market,
    screened.hour,
    screened.submitted_at,
    screened.version,
    screened.is_first_version,
    screened.fuel,
    screened.price,
    screened.channel,
    screened.closes_at,
    screened.index_price,
    screened.is_index_carried,
    screened.actual_fuel,
    screened.actual_price,
    screened.is_timely,
    screened.passes_screen,
    screened.is_overstated,
    screened.channel = 'bid' and (rulings.suspended_at <= screened.closes_at) is true as is_suspended,
    (rulings.rejected_at <= screened.closes_at) is true as is_rejected,
    rulings.is_exempt as is_penalty_exempt,
    -- Invoices come later, so an acceptance counts as run whatever they say.
    case
        when not screened.is_first_version then null
        when screened.is_timely then rulings.accepted_at
        else rulings.excused_at
    end as accepted_at,
    -- Only what was accurate, or understated the cost, earns a correction.
    screened.is_overstated is not true and case
        when not screened.is_timely then rulings.is_excused
        when screened.is_first_version then rulings.is_accepted
        else rulings.is_accepted or rulings.is_excused
    end as is_accepted
from screened
inner join {{ ref('submission_rulings') }} as rulings on {{ same_hour('screened', 'rulings') }}
