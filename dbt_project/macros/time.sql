{% macro new_york_time(instant) -%}
    timezone('America/New_York', {{ instant }})
{%- endmacro %}

{% macro day_start(day) -%}
    timezone('America/New_York', cast({{ day }} as timestamp))
{%- endmacro %}

{# Hours since 1970: consecutive across a clock change, and cheap to add to. #}
{% macro hour_number(instant) -%}
    cast(floor(epoch({{ instant }}) / 3600) as integer)
{%- endmacro %}

{% macro add_months(day, months) -%}
    cast({{ day }} + to_months(cast({{ months }} as integer)) as date)
{%- endmacro %}

{# A row of holiday_rules falls on this day. A fixed date on a Sunday moves to the Monday. #}
{% macro is_holiday_on(holidays, day) -%}
    (
        {{ holidays }}.month = month({{ day }})
        and (
            (
                day({{ day }}) between {{ holidays }}.first_date and {{ holidays }}.last_date
                and isodow({{ day }}) = coalesce({{ holidays }}.weekday, least(isodow({{ day }}), 6))
            )
            or ({{ holidays }}.weekday is null and day({{ day }}) = {{ holidays }}.first_date + 1 and isodow({{ day }}) = 1)
        )
    )
{%- endmacro %}

{# Capability Periods are half years, counted from a summer's first month. #}
{% macro capability_period(day, summer_first_month) -%}
    (year({{ day }}) * 12 + month({{ day }}) - {{ summer_first_month }}) // 6
{%- endmacro %}
