-- The parameters in force, one column each.
{# A filter on each of so many aggregates would take five times as long. #}
select
    {% for name, type in rulebook_columns() or [] %}
        cast(max(case when name = '{{ name }}' then value end) as {{ type }}) as {{ name }},
    {% endfor %}
    market_day
from {{ ref('parameters_in_force') }}
group by market_day
