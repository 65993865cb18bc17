{# A workspace starts empty and is thrown away, so a table needs none of the staging, swapping and
   grants of dbt's own materialization, which cost more than most of these models. #}
{% materialization table, adapter='duckdb' %}
    {% call statement('main') %}
        create or replace table {{ this }} as {{ compiled_code }}
    {% endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
