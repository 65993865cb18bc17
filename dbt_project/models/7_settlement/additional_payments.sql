-- 23.4.2.2.3: what an automated incremental mitigation to a wrong level earns: on the scheduled MW whose bid was
-- lowered, the lesser of the bid and the correct level, less the LBMP.
with pieces as (
    select
        grounds.market_day,
        grounds.generator_id,
        grounds.market,
        grounds.hour,
        grounds.is_automated and applied.default_bid < applied.bid as is_owed,
        grounds.lacks,
        hours.lbmp,
        hours.from_mw as day_ahead_mw,
        hours.scheduled_mw,
        greatest(applied.from_mw, correct.from_mw) as from_mw,
        least(applied.to_mw, correct.to_mw) as to_mw,
        correct.bid,
        case when correct.reference is not null then correct.default_bid end as correct_bid
    from {{ ref('mitigation_grounds') }} as grounds
    inner join {{ ref('settled_hours') }} as hours on {{ same_hour('grounds', 'hours') }}
    inner join {{ ref('possible_default_bids') }} as applied
        on {{ same_component('grounds', 'applied') }} and applied.basis = 'as_run'
    inner join {{ ref('possible_default_bids') }} as correct
        on {{ same_component('grounds', 'correct') }} and correct.basis = 'corrected'
        and applied.to_mw > correct.from_mw and applied.from_mw < correct.to_mw
    inner join {{ ref('basis_hours') }} as corrected
        on {{ same_hour('correct', 'corrected') }} and correct.basis = corrected.basis
    where
        grounds.component = 'incremental' and (grounds.is_automated and applied.default_bid < applied.bid) is not false
        and (
            applied.default_bid is distinct from correct.default_bid
            or (applied.reference is null and corrected.has_other_fuel)
        )
)

select
    pieces.market_day,
    pieces.generator_id,
    pieces.market,
    pieces.hour,
    pieces.from_mw,
    case
        when least(pieces.bid, pieces.correct_bid) <= pieces.lbmp then 0
        when pieces.is_owed and pieces.scheduled_mw is not null then {{ unrounded(
            wide(mw_between('pieces', 'pieces.day_ahead_mw', 'pieces.scheduled_mw'))
            ~ ' * ' ~ figure('pieces.correct_bid - pieces.lbmp')
        ) }}
    end as payment,
    case when pieces.is_owed is null then pieces.lacks end as lacks
from pieces
where (least(pieces.scheduled_mw, pieces.to_mw) > greatest(pieces.from_mw, pieces.day_ahead_mw)) is not false
