with energy as (
    select
        penalized.market_day,
        penalized.market,
        penalized.party_id,
        penalized.hour,
        penalized.uses_level_gap,
        generators.generator_id,
        own.min_gen_mw,
        case
            when penalized.market = 'DA' then day_ahead.scheduled_mw
            else greatest(
                    day_ahead.scheduled_mw, own.scheduled_mw, case when own.scheduled_mw > 0 then own.actual_mw end, 0
                )
        end as mwh,
        coalesce(own.is_inferred, false) or coalesce(day_ahead.is_inferred, false) as is_inferred
    from {{ ref('fuel_penalty_hours') }} as penalized
    inner join
        {{ ref('generator_days') }} as generators
        on {{ same('penalized', 'generators', ['market_day', 'party_id']) }}
    left join
        {{ ref('assessed_hours') }} as own
        on generators.generator_id = own.generator_id and {{ same('penalized', 'own', ['market', 'hour']) }}
    left join {{ ref('assessed_hours') }} as day_ahead
        on generators.generator_id = day_ahead.generator_id
            and penalized.hour = day_ahead.hour
            and day_ahead.market = 'DA'
),

marginal_pieces as (
    select
        flags.generator_id,
        flags.market,
        flags.hour,
        flags.basis,
        flags.bid,
        flags.reference
    from energy
    inner join {{ ref('conduct_flags') }} as flags
        on
            {{ same_hour('energy', 'flags') }} and coalesce(energy.mwh > flags.from_mw, true)
            and flags.component = case when energy.mwh <= energy.min_gen_mw then 'min_gen' else 'incremental' end
    inner join {{ ref('fuel_submission_fates') }} as used on {{ same_hour('energy', 'used') }} and used.is_inaccurate
    where energy.uses_level_gap and not used.is_penalty_exempt
    qualify row_number() over (partition by flags.generator_id, flags.hour, flags.basis order by flags.from_mw desc) = 1
)

select
    energy.market_day,
    energy.market,
    energy.party_id,
    energy.generator_id,
    energy.hour,
    energy.mwh,
    energy.is_inferred,
    case
        when energy.uses_level_gap then coalesce(least(original.bid, original.reference) - updated.reference, 0)
        when changes.hour is null then 0
        else changes.lbmp_change
    end as price_change
from energy
left join
    {{ ref('price_changes') }} as changes
    on changes.study = 'fuel' and {{ same_hour('energy', 'changes') }} and energy.party_id = changes.party_id
left join marginal_pieces as original on {{ same_hour('energy', 'original') }} and original.basis = 'as_run'
left join marginal_pieces as updated on {{ same_hour('energy', 'updated') }} and updated.basis = 'fuel_test'
where energy.mwh != 0
