{# What was known when. Every input that feeds a level gets these three columns, and is read through
   `is_seen`. #}
{% macro knowledge(known_at, key) -%}
    {{ known_at }} as known_at,
    version = 1 as is_first_version,
    version = max(version) over (partition by {{ key }}) as is_latest_version
{%- endmacro %}

{# An outlook has a `vintage`, the close by which a row must have been known, and says whether it
   `is_corrected`. As run it sees the first version of such a row, and corrected the latest. #}
{% macro is_seen(outlook, rows) -%}
    (
        {{ rows }}.known_at <= {{ outlook }}.vintage
        and case when {{ outlook }}.is_corrected then {{ rows }}.is_latest_version else {{ rows }}.is_first_version end
    )
{%- endmacro %}

{# The same for an observation, which carries the times from which the ISO had excluded it. #}
{% macro is_excluded_for(outlook, rows) -%}
    (
        case when {{ outlook }}.is_corrected then {{ rows }}.corrected_excluded_at else {{ rows }}.excluded_at end
        <= {{ outlook }}.vintage
    ) is true
{%- endmacro %}

{% macro same_outlook(left, right) -%}
    {{ same(left, right, ['market_day', 'vintage', 'is_corrected']) }}
{%- endmacro %}

{# What is agreed or decided on a day is known from the end of that day. #}
{% macro end_of(day) -%}
    {{ day_start(day ~ ' + 1') }}
{%- endmacro %}

{# A row with no time of its own counts as known in time. #}
{% macro known_from(instant) -%}
    coalesce({{ instant }}, cast('1900-01-01 00:00:00+00' as timestamptz))
{%- endmacro %}

{# One narrow join key for all that a generator's levels rest on in an hour. A collision would fail
   the grain test of fuel_cases. #}
{% macro fuel_case(subject, outlook, fuel, price) -%}
    hash(concat(
        {{ subject }}.market_day, '|', {{ subject }}.market, '|', epoch({{ outlook }}.vintage), '|',
        {{ outlook }}.is_corrected, '|', {{ price }}, '|', length({{ fuel }}), '|', {{ fuel }}, {{ subject }}.generator_id
    ))
{%- endmacro %}

{# 23.3.1.4.7: what a figure from the time of one fuel price is multiplied by at another. #}
{% macro fuel_factor(share, price_now, price_then) -%}
    case
        when {{ share }} = 0 then 1
        when {{ price_then }} > 0 then 1 - {{ share }} + {{ share }} * {{ price_now }} / {{ price_then }}
    end
{%- endmacro %}

{# A home from before the order of loading was kept has only each determination's line. #}
{% macro load_order() -%}
    coalesce(load_order, source_line)
{%- endmacro %}

{% macro has_other_fuel(corrected, as_run) -%}
    ({{ corrected }}.fuel is distinct from {{ as_run }}.fuel or {{ corrected }}.fuel_price is distinct from {{ as_run }}.fuel_price)
{%- endmacro %}
