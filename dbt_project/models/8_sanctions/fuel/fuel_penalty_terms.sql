-- 23.4.3.3.3.3: the three terms of a fuel penalty: the changes in guarantee, in energy revenue and in TCC revenue.
with penalized as (
    select distinct
        market_day,
        market,
        party_id,
        uses_level_gap
    from {{ ref('fuel_penalty_hours') }}
),

{% for name, model, term, is_inferred in [
    ('guarantees', 'fuel_guarantee_terms', 'change', 'bool_or(is_inferred)'),
    ('energy', 'fuel_energy_terms', 'charge', 'bool_or(is_inferred)'),
    ('contracts', 'fuel_tcc_terms', 'gain', 'false'),
] %}
    {{ name }} as (
        select
            market_day,
            market,
            party_id,
            {{ whole_sum(term) }} as change,
            min(lacks) as lacks,
            {{ is_inferred }} as is_inferred
        from {{ ref(model) }}
        group by market_day, market, party_id
    ){{ ',' if not loop.last }}
{% endfor %}

select
    penalized.market_day,
    penalized.market,
    penalized.party_id,
    penalized.uses_level_gap,
    case when guarantees.party_id is null then 0 else {{ cents('guarantees.change') }} end as guarantee_change,
    case when energy.party_id is null then 0 else {{ unrounded('energy.change') }} end as energy_change,
    case when contracts.party_id is null then 0 else {{ unrounded(higher('contracts.change', 0)) }} end as tcc_change,
    coalesce(guarantees.lacks, energy.lacks, contracts.lacks) as lacks,
    (guarantees.is_inferred or energy.is_inferred or inferred.party_id is not null) is true as is_inferred
from penalized
left join guarantees on {{ same_party_day('penalized', 'guarantees') }}
left join energy on {{ same_party_day('penalized', 'energy') }}
left join contracts on {{ same_party_day('penalized', 'contracts') }}
left join {{ ref('inferred_studies') }} as inferred
    on {{ same_party_day('penalized', 'inferred') }} and inferred.study = 'fuel'
