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
        where adjusted_bid is not null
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
