-- Runs of adjacent blocks within which no accepted step starts or ends.
with edges as (
    select
        rule_set,
        generator_id,
        market,
        first_band as band
    from {{ ref('incremental_observations') }}
    union
    select
        rule_set,
        generator_id,
        market,
        last_band + 1 as band
    from {{ ref('incremental_observations') }}
)

select
    edges.rule_set,
    edges.generator_id,
    edges.market,
    edges.band as first_band,
    next_edges.band - 1 as last_band
from edges
asof inner join edges as next_edges
    on {{ same('edges', 'next_edges', ['rule_set', 'generator_id', 'market']) }} and edges.band < next_edges.band
