{% macro parameter(name, kind='decimal') -%}
    {%- set types = {'decimal': 'decimal(18, 6)', 'integer': 'integer', 'text': 'varchar'} -%}
    cast(max(value) filter (where name = '{{ name }}') as {{ types[kind] }}) as {{ name }}
{%- endmacro %}
