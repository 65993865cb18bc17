-- The parameters in force, one column each.
select
    {% for name, type in rulebook_columns() or [] %}
        cast(max(value) filter (where name = '{{ name }}') as {{ type }}) as {{ name }},
    {% endfor %}
    market_day
from {{ ref('parameters_in_force') }}
group by market_day
