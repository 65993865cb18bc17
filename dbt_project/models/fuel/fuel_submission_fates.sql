with screened as (
    select
        submissions.market_day,
        submissions.generator_id,
        submissions.market,
        submissions.hour,
        submissions.submitted_at,
        submissions.fuel,
        submissions.price,
        submissions.channel,
        closes.closes_at,
        indices.price as index_price,
        costs.fuel as actual_fuel,
        costs.price as actual_price,
        submissions.submitted_at < closes.closes_at as is_timely,
        submissions.channel = 'direct'
        or coalesce(submissions.price <= indices.price * rules.fuel_screen_ratio, false) as passes_screen,
        submissions.channel = 'bid' and coalesce(rulings.is_suspended, false) as is_suspended,
        coalesce(rulings.is_rejected, false) as is_rejected,
        coalesce(rulings.is_accepted, false) as is_accepted,
        coalesce(rulings.is_excused, false) as is_excused,
        coalesce(rulings.is_exempt, false) as is_penalty_exempt,
        coalesce(submissions.fuel != costs.fuel or submissions.price > costs.price, false) as is_overstated
    from {{ source('inputs', 'fuel_submissions') }} as submissions
    inner join {{ ref('market_closes') }} as closes on {{ same('submissions', 'closes', ['market', 'hour']) }}
    inner join {{ ref('rulebook') }} as rules on submissions.market_day = rules.market_day
    left join {{ ref('fuel_indices') }} as indices
        on
            {{ same('submissions', 'indices', ['market_day', 'fuel']) }}
            and closes.vintage = indices.vintage and submissions.market_day = indices.price_day
    left join {{ ref('submission_rulings') }} as rulings on {{ same_hour('submissions', 'rulings') }}
    left join {{ source('inputs', 'fuel_costs') }} as costs on {{ same_generator_day('submissions', 'costs') }}
    qualify row_number() over (
            partition by submissions.generator_id, submissions.market, submissions.hour, submissions.submitted_at
            order by submissions.version desc, costs.fuel = submissions.fuel desc, costs.fuel
        ) = 1
),

judged as (
    select
        generator_id,
        market,
        hour,
        submitted_at,
        is_timely and passes_screen and not is_suspended and not is_rejected as is_usable,
        not is_overstated and case when is_timely then is_accepted else is_excused end as is_acceptable_afterwards
    from screened
),

chosen as (
    select
        generator_id,
        market,
        hour,
        max(submitted_at) filter (where is_usable) as used_at,
        max(submitted_at) filter (where is_usable or is_acceptable_afterwards) as corrected_at
    from judged
    group by generator_id, market, hour
)

select
    screened.market_day,
    screened.generator_id,
    screened.market,
    screened.hour,
    screened.submitted_at,
    screened.fuel,
    screened.price,
    screened.channel,
    screened.closes_at,
    screened.index_price,
    screened.actual_fuel,
    screened.actual_price,
    screened.is_timely,
    screened.passes_screen,
    screened.is_suspended,
    screened.is_penalty_exempt,
    coalesce(screened.submitted_at = chosen.used_at, false) as is_used,
    coalesce(screened.submitted_at = chosen.corrected_at, false) as is_used_when_corrected,
    coalesce(screened.submitted_at = chosen.used_at, false) and screened.is_overstated as is_inaccurate,
    case
        when screened.submitted_at = chosen.used_at then 'used'
        when screened.submitted_at = chosen.corrected_at then 'accepted_afterwards'
        when not screened.is_timely then 'late'
        when screened.is_suspended then 'suspended'
        when screened.is_rejected then 'rejected'
        when not screened.passes_screen and screened.index_price is null then 'no_index'
        when not screened.passes_screen then 'screened_out'
        else 'superseded'
    end as fate
from screened
inner join chosen on {{ same_hour('screened', 'chosen') }}
