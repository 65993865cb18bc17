{# 23.3.1.4.7.9: steps that end in `counted`, the rows of `bids` that a level rests on. Where today's
   fuel has `enough` observations of its own for a value of `keys`, those on other fuels are left out. #}
{% macro own_fuel_first(bids, keys) -%}
    own_fuel as (
        select
            {% for key in keys %}
                {{ bids }}.{{ key }},
            {% endfor %}
            sum({{ bids }}.observations) >= min({{ bids }}.enough) as has_enough
        from {{ bids }}
        inner join {{ ref('mixed_fuel_cases') }} as mixed on {{ bids }}.fuel_case = mixed.fuel_case
        where {{ bids }}.is_own_fuel
        group by {% for key in keys %}{{ bids }}.{{ key }}{{ ', ' if not loop.last }}{% endfor %}
    ),

    counted as (
        select
            {% for key in keys %}
                {{ bids }}.{{ key }},
            {% endfor %}
            {{ bids }}.adjusted_bid,
            {{ bids }}.observations
        from {{ bids }}
        left join own_fuel on {{ same(bids, 'own_fuel', keys) }} and own_fuel.has_enough
        where {{ bids }}.is_own_fuel or own_fuel.fuel_case is null
    )
{%- endmacro %}

{# Two steps of a model, which end in `statistics`: the count, mean and median for each value of `keys`.
   A row of `bids` is an `adjusted_bid` that was seen `observations` times. #}
{% macro mean_and_median(bids, keys) -%}
    ranked as (
        select
            {{ keys }},
            adjusted_bid,
            observations,
            sum(observations) over (
                partition by {{ keys }} order by adjusted_bid rows between unbounded preceding and current row
            ) as observations_so_far,
            sum(observations) over (
                partition by {{ keys }} order by adjusted_bid rows between unbounded preceding and unbounded following
            ) as all_observations
        from {{ bids }}
    ),

    statistics as (
        select
            {{ keys }},
            cast(sum(observations) as integer) as observations,
            fsum(adjusted_bid * observations) / sum(observations) as mean_bid,
            (
                min(adjusted_bid) filter (where 2 * observations_so_far >= all_observations)
                + min(adjusted_bid) filter (where 2 * observations_so_far > all_observations)
            ) / 2 as median_bid
        from ranked
        group by {{ keys }}
    )
{%- endmacro %}
