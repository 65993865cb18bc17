-- 23.3.1.4.7.4: what became of each fuel submission, and why.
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
    (screened.submitted_at = chosen.used_at) is true as is_used,
    (screened.submitted_at = chosen.corrected_at) is true as is_used_when_corrected,
    (screened.submitted_at = chosen.used_at) is true and screened.is_overstated as is_inaccurate,
    case
        when screened.submitted_at = chosen.used_at then 'used'
        when screened.submitted_at = chosen.corrected_at then 'accepted_afterwards'
        when not screened.is_timely then 'late'
        when screened.is_suspended then 'suspended'
        when screened.is_rejected then 'rejected'
        when not screened.passes_screen and screened.index_price is null then 'no_index'
        when not screened.passes_screen then 'screened_out'
        else 'superseded'
    end as fate,
    case when screened.submitted_at = chosen.corrected_at then chosen.corrected_price end as corrected_price
from {{ ref('screened_submissions') }} as screened
inner join {{ ref('submitted_fuels') }} as chosen on {{ same_hour('screened', 'chosen') }}
where screened.is_first_version
