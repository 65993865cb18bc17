{# The steps of each bid curve in a relation that has the bids' columns. A step covers
   (from_mw, to_mw], clipped to minimum generation and the upper limit, and may be left empty. #}
{% macro steps_of(bids, carried) -%}
    {% for step in range(1, 12) %}
        select
            {% for column in carried %}
                {{ column }},
            {% endfor %}
            {{ step }} as step,
            {% if loop.first %}
                {{ absent_means('min_gen_mw', 0) }} as from_mw,
            {% else %}
                greatest(mw_{{ step - 1 }}, min_gen_mw) as from_mw,
            {% endif %}
            least(mw_{{ step }}, upper_limit_mw) as to_mw,
            price_{{ step }} as price
        from {{ bids }}
        where mw_{{ step }} is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{# What a bid states beside its curve and its costs. #}
{% macro bid_parameters() -%}
    {{ return(['min_gen_mw', 'min_run_hours', 'min_down_hours', 'start_up_hours', 'max_stops', 'ramp_mw_per_min']) }}
{%- endmacro %}

{# Minimum generation cost and each parameter, one to a row. Minimum generation is its cost per MWh,
   and blank at zero MW. #}
{% macro components_of(bids, carried) -%}
    select
        {% for column in carried %}
            {{ column }},
        {% endfor %}
        'min_gen' as component,
        case when min_gen_mw > 0 then min_gen_cost / min_gen_mw end as value
    from {{ bids }}
    where min_gen_cost is not null
    {% for component in bid_parameters() %}
        union all
        select
            {% for column in carried %}
                {{ column }},
            {% endfor %}
            '{{ component }}' as component,
            {{ component }} as value
        from {{ bids }}
        where {{ component }} is not null
    {% endfor %}
{%- endmacro %}

{# The columns of a bid's curve, each followed by a comma. #}
{% macro curve_of(bids) -%}
    {% for step in range(1, 12) %}
        {{ bids }}.mw_{{ step }},
        {{ bids }}.price_{{ step }},
    {% endfor %}
{%- endmacro %}

{% macro last_point(bids) -%}
    greatest({% for step in range(1, 12) %}{{ bids }}.mw_{{ step }}{{ ', ' if not loop.last }}{% endfor %})
{%- endmacro %}

{# 23.4.2.2.1.1: a piece of a bid under a default bid at some level. #}
{% macro default_bid(piece, level, components, floors) -%}
    cast(case
        when {{ piece }}.to_mw <= 0 then {{ piece }}.bid
        when {{ level }} is null or {{ piece }}.bid is null then null
        when {{ components }}.is_maximum then greatest({{ piece }}.bid, {{ level }})
        else least({{ piece }}.bid, greatest({{ level }}, {{ floors }}.lowest_injection_bid))
    end as decimal(18, 6))
{%- endmacro %}
