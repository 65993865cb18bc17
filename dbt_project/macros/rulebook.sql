{# The name and SQL type of each parameter, read from the seed's file so that it need not be built. #}
{% macro rulebook_columns() -%}
    {% if not execute %}
        {{ return([]) }}
    {% endif %}
    {% set seed = graph.nodes['seed.bidtrace.rulebook_parameters'] %}
    {% set path = (seed.root_path ~ '/' ~ seed.original_file_path) | replace("'", "''") | replace('[', '[[]') %}
    {% set query %}
        select distinct
            name,
            case kind when 'decimal' then 'decimal(18, 6)' when 'integer' then 'integer' else 'varchar' end
        from read_csv('{{ path }}', header = true, all_varchar = true)
        order by name
    {% endset %}
    {{ return(run_query(query).rows) }}
{%- endmacro %}
