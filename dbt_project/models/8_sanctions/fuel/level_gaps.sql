-- 23.4.3.3.3.4: in the split edition's real-time market, the original reference level less the updated one, at the
-- largest of the three MWh figures.
with outputs as (
    select
        energy.market_day,
        energy.generator_id,
        energy.market,
        energy.hour,
        case when energy.mwh <= hours.min_gen_mw then 'min_gen' else 'incremental' end as component,
        energy.mwh,
        used.is_inaccurate
    from {{ ref('fuel_penalty_energy') }} as energy
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('energy', 'hours') }}
    inner join {{ ref('fuel_submission_fates') }} as used on {{ same_hour('energy', 'used') }} and used.is_used
    where energy.uses_level_gap and used.is_inaccurate is not false and not used.is_penalty_exempt and hours.has_bid
),

marginal_pieces as (
    select
        flags.generator_id,
        flags.market,
        flags.hour,
        flags.basis,
        flags.bid,
        flags.reference
    from outputs
    inner join {{ ref('conduct_flags') }} as flags
        on {{ same_component('outputs', 'flags') }} and (flags.from_mw is null or outputs.mwh > flags.from_mw)
    qualify row_number() over (partition by flags.generator_id, flags.hour, flags.basis order by flags.from_mw desc) = 1
)

select
    outputs.market_day,
    outputs.generator_id,
    outputs.market,
    outputs.hour,
    case
        when original.hour is null or original.reference <= updated.reference then 0
        else {{ lower_of('original.bid', 'original.reference') }} - updated.reference
    end as level_gap
from outputs
left join marginal_pieces as original on {{ same_hour('outputs', 'original') }} and original.basis = 'as_run'
left join marginal_pieces as updated on {{ same_hour('outputs', 'updated') }} and updated.basis = 'fuel_test'
