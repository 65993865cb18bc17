{# Steps of a model, which end in `savings`: by how much the default bids in `replaced` lower each
   generator's guaranteed cost, for each value of `keys`. `is_whole` is false if a part is unknown.
   A mitigated minimum run time drops the loss of its run's tail, as far as the other default bids
   in those hours leave any. #}
{% macro savings_under(replaced, keys) -%}
    itemised as (
        select
            {% for key in keys %}
                {{ replaced }}.{{ key }},
            {% endfor %}
            savings.hour,
            savings.saving,
            savings.tail_from,
            savings.tail_to
        from {{ replaced }}
        inner join {{ ref('default_bid_savings') }} as savings
            on {{ same_component(replaced, 'savings') }} and {{ replaced }}.basis = savings.basis
    ),

    netted as (
        select
            {% for key in keys %}
                itemised.{{ key }},
            {% endfor %}
            {{ higher('itemised.saving - ' ~ absent_means('sum(in_tail.saving)', 0), 0) }} as saving
        from itemised
        left join itemised as in_tail
            on {{ same('itemised', 'in_tail', keys) }}
            and in_tail.hour between itemised.tail_from and itemised.tail_to and in_tail.tail_from is null
        where itemised.tail_from is not null
        group by {% for key in keys %}itemised.{{ key }}, {% endfor %}itemised.hour, itemised.saving
        union all
        select
            {% for key in keys %}
                {{ key }},
            {% endfor %}
            saving
        from itemised
        where tail_from is null
    ),

    savings as (
        select
            {% for key in keys %}
                {{ key }},
            {% endfor %}
            sum(saving) as known_saving,
            count(saving) = count(*) as is_whole
        from netted
        group by {{ keys | join(', ') }}
    )
{%- endmacro %}

{# 23.4.2.2.5.2: over some hours of impact, the number of the last hour to which the mitigation of
   minimum generation extends. #}
{% macro end_of_span(hours) -%}
    greatest(
        max({{ hour_number(hours ~ '.hour') }}),
        min({{ hour_number(hours ~ '.hour') }}) + ceil(arg_min_null({{ hours }}.min_run_hours, {{ hours }}.hour)) - 1
    )
{%- endmacro %}
