-- 23.3.1.2: each level beside its threshold from each set.
{% set sets = ['general', 'area', 'reliability', 'in_city'] %}

select
    levels.market_day,
    levels.generator_id,
    levels.market,
    levels.basis,
    levels.component,
    levels.from_hour,
    levels.from_mw,
    levels.to_hour,
    levels.to_mw,
    levels.class,
    levels.is_maximum,
    levels.reference,
    levels.bound,
    levels.lacks,
    levels.is_inferred,
    {% for name in sets %}
        {{ name }}_set.threshold as {{ name }}_limit,
        {{ name }}_set.section as {{ name }}_section,
    {% endfor %}
    general_set.exempt_below
from {{ ref('tested_levels') }} as levels
{% for name in sets %}
    left join {{ ref('conduct_thresholds') }} as {{ name }}_set
        on {{ name }}_set.thresholds = '{{ name }}'
        and {{ same('levels', name ~ '_set', ['generator_id', 'market', 'basis', 'component', 'from_hour']) }}
        and levels.from_mw is not distinct from {{ name }}_set.from_mw
{% endfor %}
