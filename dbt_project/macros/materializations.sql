{# A workspace is thrown away, so a model needs none of the staging, swapping and grants of dbt's own
   materializations, which cost more than most of these models. #}
{% materialization table, adapter='duckdb' %}
    {{ return(create_in_place('table')) }}
{% endmaterialization %}

{% materialization view, adapter='duckdb' %}
    {{ return(create_in_place('view')) }}
{% endmaterialization %}

{# In an assessment, the engine hands a model its grain test, which then costs no node of its own. #}
{% macro create_in_place(kind) %}
    {% set existing = none if target.path.startswith(':memory:') else load_cached_relation(this) %}
    {% set sql %}
        {% if existing and existing.type != kind %} drop {{ existing.type }} {{ this }}; {% endif %}
        create or replace {{ kind }} {{ this }} as {{ compiled_code }}
        {% if model.meta.tested_grain %}
            ; create or replace temporary table grain_faults as
            select error('Its grain test failed: more than one row has the key ' || repeated::varchar)
            from ({{ test_grain(this, model.meta.tested_grain) }}) as repeated
        {% endif %}
    {% endset %}
    {% set response, _ = adapter.execute(sql) %}
    {% do store_result('main', response=response) %}
    {{ return({'relations': [this.incorporate(type=kind)]}) }}
{% endmacro %}
