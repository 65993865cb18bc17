-- 23.3.1.4.7.1: the submission behind each hour's levels: the latest that could be used at the close, the latest
-- accepted since, and the one that counts when corrected.
with judged as (
    select
        market_day,
        generator_id,
        market,
        hour,
        submitted_at,
        version,
        fuel,
        price,
        accepted_at,
        is_accepted,
        is_first_version and is_timely and is_index_carried as is_index_carried,
        is_first_version and is_timely
        and ((passes_screen and not is_suspended and not is_rejected) or (accepted_at <= closes_at) is true)
            as is_usable
    from {{ ref('screened_submissions') }}
)

select
    market_day,
    generator_id,
    market,
    hour,
    {% for name, counts in [
        ('used', 'is_usable'),
        ('accepted', 'is_usable or accepted_at is not null'),
        ('corrected', 'is_usable or is_accepted'),
    ] %}
        arg_max(fuel, (submitted_at, version)) filter (where {{ counts }}) as {{ name }}_fuel,
        arg_max(price, (submitted_at, version)) filter (where {{ counts }}) as {{ name }}_price,
    {% endfor %}
    max(submitted_at) filter (where is_usable) as used_at,
    max(submitted_at) filter (where is_usable or is_accepted) as corrected_at,
    arg_max(accepted_at, submitted_at) as accepted_at,
    bool_or(is_index_carried) as is_index_carried
from judged
group by market_day, generator_id, market, hour
