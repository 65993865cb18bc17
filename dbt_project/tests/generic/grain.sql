{# Grouping by one hash costs less than by many columns, which are then compared only where it repeats. #}
{% test grain(model, columns) %}
{% set key = columns | join(', ') %}
select {{ key }}
from {{ model }}
where hash({{ key }}) in (select hash({{ key }}) from {{ model }} group by all having count(*) > 1)
group by {{ key }}
having count(*) > 1
{% endtest %}
