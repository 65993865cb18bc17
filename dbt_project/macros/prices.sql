{# A generator's price is that of its PTID, else that of its zone. The macros below read this join. #}
{% macro join_prices(generators, hours) -%}
    left join {{ ref('posted_prices') }} as bus
        on {{ generators }}.ptid = bus.location and {{ same(hours, 'bus', ['market', 'hour']) }}
    left join {{ ref('posted_prices') }} as zonal
        on {{ generators }}.zone = zonal.location and {{ same(hours, 'zonal', ['market', 'hour']) }}
{%- endmacro %}

{% macro own_lbmp() -%}
    coalesce(bus.lbmp, zonal.lbmp)
{%- endmacro %}
