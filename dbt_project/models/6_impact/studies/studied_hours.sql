-- 23.3.2.1: the generators and hours whose conduct each study is about.
select
    market_day,
    market,
    study,
    group_id,
    party_id,
    generator_id,
    hour
from {{ ref('studied_components') }}
{% for study, flags in [
    ('physical', 'physical_withholding'), ('dispatch', 'dispatch_deviations'), ('uneconomic', 'uneconomic_production'),
] %}
    union
    select
        market_day,
        market,
        '{{ study }}' as study,
        affiliates as group_id,
        party_id,
        generator_id,
        hour
    from {{ ref(flags) }}
    where failed
{% endfor %}
