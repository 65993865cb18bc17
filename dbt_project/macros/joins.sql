{# Joins two relations on columns of the same name. #}
{% macro same(left, right, columns) -%}
    ({% for column in columns %}{{ left }}.{{ column }} = {{ right }}.{{ column }}{{ ' and ' if not loop.last }}{% endfor %})
{%- endmacro %}

{% macro same_hour(left, right) -%}
    {{ same(left, right, ['generator_id', 'market', 'hour']) }}
{%- endmacro %}

{% macro same_generator_day(left, right) -%}
    {{ same(left, right, ['market_day', 'generator_id']) }}
{%- endmacro %}

{% macro same_market_day(left, right) -%}
    {{ same(left, right, ['market_day', 'generator_id', 'market']) }}
{%- endmacro %}

{# A blank in a determination covers every value. #}
{% macro covers(stated, actual) -%}
    coalesce({{ stated }} = {{ actual }}, {{ stated }} is null)
{%- endmacro %}

{% macro has_begun(valid_from, day) -%}
    coalesce({{ valid_from }}, date '0001-01-01') <= {{ day }}
{%- endmacro %}

{% macro in_force_on(determinations, day) -%}
    {{ day }} between {{ determinations }}.from_day and coalesce({{ determinations }}.to_day, date '9999-12-31')
{%- endmacro %}

{% macro same_observation(left, right) -%}
    {{ same(left, right, ['rule_set', 'generator_id', 'market', 'observed_day', 'fuel_use']) }}
{%- endmacro %}

{% macro same_study(left, right) -%}
    {{ same(left, right, ['market_day', 'market', 'study', 'group_id']) }}
{%- endmacro %}

{% macro same_party_day(left, right) -%}
    {{ same(left, right, ['market_day', 'market', 'party_id']) }}
{%- endmacro %}

{% macro same_component(left, right) -%}
    {{ same(left, right, ['generator_id', 'market', 'hour', 'component']) }}
{%- endmacro %}

{% macro same_series(left, right) -%}
    {{ same(left, right, ['generator_id', 'market']) }}
{%- endmacro %}

{# A level's row holds for the hours in [from_hour, to_hour). #}
{% macro holds_in(levels, hours) -%}
    (
        {{ same_market_day(levels, hours) }}
        and {{ hours }}.hour >= {{ levels }}.from_hour and {{ hours }}.hour < {{ levels }}.to_hour
    )
{%- endmacro %}

{# The rows of a study that bear on a Market Party: its own, or those for everyone with none. #}
{% macro same_audience(left, right) -%}
    ({{ same_study(left, right) }} and {{ left }}.audience is not distinct from {{ right }}.audience)
{%- endmacro %}

{# A bid answers for a price in its own hour, and a day-ahead start-up bid for the later hours too. #}
{% macro answers_for(bids, prices) -%}
    (
        {{ bids }}.hour = {{ prices }}.hour
        or ({{ bids }}.component = 'start_up' and {{ bids }}.market = 'DA' and {{ bids }}.hour < {{ prices }}.hour)
    )
{%- endmacro %}
