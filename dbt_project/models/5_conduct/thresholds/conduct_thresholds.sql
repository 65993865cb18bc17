-- 23.3.1.2: the threshold that each clause sets on each level.
{% for clause in [
    'energy_thresholds',
    'ancillary_thresholds',
    'start_up_thresholds',
    'time_thresholds',
    'parameter_thresholds',
    'area_energy_thresholds',
    'area_start_up_thresholds',
    'reliability_thresholds',
    'in_city_fuel_thresholds',
] %}
    select
        market_day,
        generator_id,
        market,
        basis,
        component,
        from_hour,
        from_mw,
        thresholds,
        section,
        threshold,
        exempt_below
    from {{ ref(clause) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
