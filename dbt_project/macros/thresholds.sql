{# The columns of a clause's model: which level it is about, and the threshold that it sets.
   `thresholds` names the set that the clause belongs to: general, area or reliability. #}
{% macro threshold_columns(thresholds, section, rise, exempt_below='null') -%}
    levels.market_day,
    levels.generator_id,
    levels.market,
    levels.basis,
    levels.component,
    levels.from_hour,
    levels.from_mw,
    '{{ thresholds }}' as thresholds,
    {{ section if 'case' in section else "'" ~ section ~ "'" }} as section,
    {{ raised('levels.level', rise) }} as threshold,
    {{ figure(exempt_below) }} as exempt_below
{%- endmacro %}

{# Whether a piece's bid is beyond a threshold: true, false, or unknown. Where only a bound on the level
   is known, the lowest level can show that a bid passes, and the highest that it fails. #}
{% macro is_beyond(threshold) -%}
    case
        when is_maximum then bid < {{ threshold }}
        when bound is null then bid > {{ threshold }}
        when bound = 'lowest' and bid <= {{ threshold }} then false
        when bound = 'highest' and bid > {{ threshold }} then true
    end
{%- endmacro %}
