{# Rounds an exact decimal half up to the cent. #}
{% macro cents(amount) -%}
    cast({{ amount }} as decimal(18, 2))
{%- endmacro %}

{# DuckDB divides in binary floating point, where an exact half cent can land a hair short.
   One part in 10^13 lifts it back, and is far more than the error of the division. #}
{% macro quotient_cents(quotient) -%}
    cast(({{ quotient }}) * 1.0000000000001e0 as decimal(18, 2))
{%- endmacro %}

{# A product of two 18-digit decimals overflows at a million unless one is widened. #}
{% macro wide(number) -%}
    cast({{ number }} as decimal(24, 6))
{%- endmacro %}

{% macro figure(number) -%}
    cast({{ number }} as decimal(18, 6))
{%- endmacro %}

{# A level plus a rise, to the cent. A level times a ratio has eight places, and holding both terms to
   those keeps the sum in 64 bits, where rounding is many times faster. #}
{% macro raised(level, rise) -%}
    {{ cents('cast(' ~ level ~ ' as decimal(18, 8)) + cast(' ~ rise ~ ' as decimal(18, 8))') }}
{%- endmacro %}

{# A percentage of a base at or below zero is undefined, so only the dollar limb applies. #}
{% macro lower_limb(base, ratio, dollars) -%}
    case when {{ base }} > 0 then least({{ base }} * {{ ratio }}, {{ dollars }}) else {{ dollars }} end
{%- endmacro %}

{# With no dollar limb, any increase on a base at or below zero exceeds. #}
{% macro share_of(base, ratio) -%}
    case when {{ base }} < 0 then 0 else {{ base }} * {{ ratio }} end
{%- endmacro %}

{# The MW of (from_mw, to_mw] that lie between two outputs; negative when the second is lower. #}
{% macro mw_between(piece, lower_mw, upper_mw) -%}
    (
        least(greatest({{ upper_mw }}, {{ piece }}.from_mw), {{ piece }}.to_mw)
        - least(greatest({{ lower_mw }}, {{ piece }}.from_mw), {{ piece }}.to_mw)
    )
{%- endmacro %}

{% macro unrounded(amount) -%}
    cast({{ amount }} as decimal(30, 12))
{%- endmacro %}

{# Unlike greatest(amount, 0), this leaves an unknown amount unknown. #}
{% macro at_least_zero(amount) -%}
    {{ cents('case when ' ~ amount ~ ' < 0 then 0 else ' ~ amount ~ ' end') }}
{%- endmacro %}
