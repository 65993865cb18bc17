-- 23.3.1.2.3.3: the bids accepted in a reliability commitment have narrower thresholds, items (i) to (vi).
{% set rise %}
    case
        -- (i) and (ii)
        when levels.class = 'energy'
            then greatest(levels.level * rules.reliability_energy_increase_ratio, rules.reliability_energy_increase_usd)
        -- (iii)
        when levels.class = 'start_up' then {{ share_of('levels.level', 'rules.reliability_start_up_increase_ratio') }}
        -- (iv)
        when levels.class = 'time_total' then rules.reliability_time_increase_hours
        -- (v)
        when levels.class = 'minimum' then {{ share_of('levels.level', 'rules.reliability_min_gen_mw_increase_ratio') }}
        -- (vi): stops may fall by one, but not to one.
        when levels.level > rules.reliability_fewest_stops
            then -least(
                rules.reliability_stops_decrease, greatest(levels.level - rules.reliability_fewest_stops - 1, 0)
            )
        else -rules.reliability_stops_decrease
    end
{% endset %}

select
    {{ threshold_columns('reliability', '23.3.1.2.3.3', rise) }}
from {{ ref('tested_levels') }} as levels
inner join {{ ref('rulebook') }} as rules on levels.market_day = rules.market_day
where
    levels.has_reliability_commitment
    and (levels.class in ('energy', 'start_up', 'time_total', 'minimum') or levels.component = 'max_stops')
