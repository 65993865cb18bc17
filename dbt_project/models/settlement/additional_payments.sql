with pieces as (
    select
        grounds.market_day,
        grounds.generator_id,
        grounds.market,
        grounds.hour,
        hours.lbmp,
        hours.covered_from_mw,
        hours.covered_to_mw,
        greatest(applied.from_mw, correct.from_mw) as from_mw,
        least(applied.to_mw, correct.to_mw) as to_mw,
        correct.default_bid as correct_bid
    from {{ ref('mitigation_grounds') }} as grounds
    inner join {{ ref('settled_hours') }} as hours on {{ same_hour('grounds', 'hours') }}
    inner join
        {{ ref('default_bids') }} as applied
        on {{ same_component('grounds', 'applied') }} and applied.basis = 'as_run'
    inner join {{ ref('default_bids') }} as correct
        on
            {{ same_component('grounds', 'correct') }} and correct.basis = 'corrected'
            and applied.to_mw > correct.from_mw and applied.from_mw < correct.to_mw
    where
        grounds.procedure = 'automated' and grounds.component = 'incremental'
        and applied.default_bid < applied.bid and applied.default_bid != correct.default_bid
)

select
    pieces.market_day,
    pieces.generator_id,
    pieces.market,
    pieces.hour,
    pieces.from_mw,
    cast(
        cast({{ mw_between('pieces', 'covered_from_mw', 'covered_to_mw') }} as decimal(24, 6))
        * case when pieces.correct_bid <= pieces.lbmp then 0 else pieces.correct_bid - pieces.lbmp end as decimal(
            30, 12
        )
    )
        as payment
from pieces
where pieces.covered_to_mw > pieces.from_mw
