with penalized as (
    select distinct
        market_day,
        market,
        party_id,
        uses_level_gap
    from {{ ref('fuel_penalty_hours') }}
),

guarantees as (
    select
        studied.market_day,
        studied.market,
        studied.party_id,
        sum(
            least(studied.guarantee_as_offered, paid.guarantee_mitigated)
            - least(studied.guarantee_under_default_bids, paid.guarantee_mitigated)
        ) as change,
        bool_or(studied.guarantee_as_offered is null) as is_unknown,
        bool_or(studied.is_inferred) as is_inferred
    from {{ ref('study_guarantees') }} as studied
    inner join {{ ref('settlements') }} as paid on {{ same_market_day('studied', 'paid') }}
    where studied.study = 'fuel'
    group by studied.market_day, studied.market, studied.party_id
),

energy as (
    select
        market_day,
        market,
        party_id,
        sum({{ wide('mwh') }} * price_change) as change,
        bool_or(price_change is null) as is_unknown,
        bool_or(is_inferred) as is_inferred
    from {{ ref('fuel_energy_terms') }}
    group by market_day, market, party_id
),

location_changes as (
    select
        party_id,
        hour,
        location,
        as_offered - reference as lbmp_change
    from {{ ref('study_prices') }}
    where study = 'fuel' and market = 'DA' and product = 'energy'
),

fuel_studies as (
    select distinct
        market_day,
        market,
        is_supplied
    from {{ ref('studies') }}
    where study = 'fuel'
),

-- A place that the ISO's study omits had no change. One that the model does not price is unknown.
contracts as (
    select
        hours.market_day,
        hours.market,
        hours.party_id,
        sum({{ wide('tccs.mw') }} * case
            when studies.is_supplied then coalesce(sinks.lbmp_change, 0) - coalesce(sources.lbmp_change, 0)
            else sinks.lbmp_change - sources.lbmp_change
        end) as change,
        bool_or(not studies.is_supplied and sinks.lbmp_change - sources.lbmp_change is null) as is_unknown
    from {{ ref('fuel_penalty_hours') }} as hours
    inner join fuel_studies as studies on {{ same('hours', 'studies', ['market_day', 'market']) }}
    inner join {{ source('inputs', 'tccs') }} as tccs
        on hours.party_id = tccs.party_id
            and hours.market_day >= tccs.valid_from
            and coalesce(hours.market_day <= tccs.valid_to, true)
    left join
        location_changes as sinks
        on {{ same('hours', 'sinks', ['party_id', 'hour']) }} and tccs.sink = sinks.location
    left join
        location_changes as sources
        on {{ same('hours', 'sources', ['party_id', 'hour']) }} and tccs.source = sources.location
    where hours.market = 'DA'
    group by hours.market_day, hours.market, hours.party_id
)

select
    penalized.market_day,
    penalized.market,
    penalized.party_id,
    penalized.uses_level_gap,
    {{ cents('coalesce(guarantees.change, 0)') }} as guarantee_change,
    {{ unrounded('coalesce(energy.change, 0)') }} as energy_change,
    {{ unrounded('greatest(contracts.change, 0)') }} as tcc_change,
    coalesce(guarantees.is_unknown, false) or coalesce(energy.is_unknown, false)
    or coalesce(contracts.is_unknown, false) as lacks_price,
    coalesce(guarantees.is_inferred, false) or coalesce(energy.is_inferred, false)
    or inferred.party_id is not null as is_inferred
from penalized
left join guarantees on {{ same_party_day('penalized', 'guarantees') }}
left join energy on {{ same_party_day('penalized', 'energy') }}
left join contracts on {{ same_party_day('penalized', 'contracts') }}
left join {{ ref('inferred_studies') }} as inferred
    on {{ same_party_day('penalized', 'inferred') }} and inferred.study = 'fuel'
