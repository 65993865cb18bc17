-- 23.4.3.4: each penalty's multiplier.
{% set counts = [('all', 'true'), ('settled', 'not earlier.is_provisional')] %}

with counts as (
    select
        {% for name, counts_it in counts %}
            count(distinct earlier.earlier_day) filter (
                where
                    {{ counts_it }} and earlier.is_same_market
                    and earlier.periods_before <= rules.third_instance_periods
            ) + 1 as {{ name }}_in_long_window,
            count(distinct earlier.earlier_day) filter (
                where
                    {{ counts_it }} and earlier.is_same_market
                    and earlier.periods_before <= rules.fourth_instance_periods
            ) + 1 as {{ name }}_in_short_window,
            bool_or({{ counts_it }} and earlier.makes_fuel_repeat) as {{ name }}_make_fuel_repeat,
        {% endfor %}
        instances.penalty_id
    from {{ ref('penalty_instances') }} as instances
    inner join {{ ref('rulebook') }} as rules on instances.market_day = rules.market_day
    left join {{ ref('earlier_instances') }} as earlier on instances.penalty_id = earlier.penalty_id
    where instances.is_chargeable
    group by instances.penalty_id
),

multipliers as (
    select
        {% for name, _ in counts %}
            case
                when instances.kind = 'fuel' and counts.{{ name }}_make_fuel_repeat then rules.fuel_repeat_multiplier
                when instances.kind = 'dispatch' then rules.dispatch_penalty_multiplier
                when instances.kind in ('fuel', 'virtual') then 1
                when counts.{{ name }}_in_short_window >= rules.fourth_instance_count
                    then rules.fourth_instance_multiplier
                when counts.{{ name }}_in_long_window >= rules.third_instance_count then rules.third_instance_multiplier
                else 1
            end as {{ name }}_multiplier,
        {% endfor %}
        instances.market_day,
        instances.penalty_id
    from {{ ref('penalty_instances') }} as instances
    inner join {{ ref('rulebook') }} as rules on instances.market_day = rules.market_day
    inner join counts on instances.penalty_id = counts.penalty_id
)

select
    market_day,
    penalty_id,
    all_multiplier as multiplier,
    all_multiplier > settled_multiplier as is_provisional
from multipliers
