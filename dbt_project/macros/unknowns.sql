{# The one way to turn a blank into a figure. Use it only where having no row, or no value, truly
   means that there is none: no TCC, no outage, no determination. #}
{% macro absent_means(value, nothing) -%}
    coalesce({{ value }}, {{ nothing | lower }})
{%- endmacro %}

{# SQL's sum, least, greatest and bool_or pass over a blank. These leave the result unknown. #}
{% macro whole_sum(term) -%}
    case when count({{ term }}) = count(*) then sum({{ term }}) end
{%- endmacro %}

{% macro higher(one, other) -%}
    case when {{ one }} < {{ other }} then {{ other }} when {{ one }} >= {{ other }} then {{ one }} end
{%- endmacro %}

{% macro lower_of(one, other) -%}
    case when {{ one }} > {{ other }} then {{ other }} when {{ one }} <= {{ other }} then {{ one }} end
{%- endmacro %}

{# True if it holds in any row, false if it is known not to in every row, else unknown. #}
{% macro in_any_row(test) -%}
    case when bool_or({{ test }}) then true when count({{ test }}) = count(*) then false end
{%- endmacro %}

{% macro outcome_of(fails) -%}
    case when {{ fails }} then 'failed' when not ({{ fails }}) then 'passed' else 'untestable' end
{%- endmacro %}
