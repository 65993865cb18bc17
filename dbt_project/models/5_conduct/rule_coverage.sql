-- Whether each rule had the inputs that it needs on a day, and if not, what it lacked.
with loaded as (
    {% for kind in [
        'bids', 'lbmps', 'schedules', 'loads', 'impact_studies', 'fuel_costs', 'dispatch_intervals',
        'transmission_operations', 'lse_loads',
    ] %}
        select distinct
            market_day,
            '{{ kind }}' as input
        from {{ source('inputs', kind) }}
        union all
    {% endfor %}
    select
        market_day,
        'outages' as input
    from {{ ref('outage_days') }}
    union all
    select distinct
        market_day,
        'schedules.actual_mw' as input
    from {{ source('inputs', 'schedules') }}
    where actual_mw is not null
    union all
    select distinct
        market_day,
        'generators' as input
    from {{ ref('generator_days') }}
    where not is_inferred
),

needs as (
    {% for rule, section, choices in [
        ('economic withholding', '23.3.1.2', [['bids']]),
        ('physical withholding', '23.3.1.1.1.1', [['bids'], ['generators'], ['outages']]),
        ('following dispatch', '23.3.1.1.1.2', [['dispatch_intervals', 'schedules.actual_mw']]),
        ('transmission withholding', '23.3.1.1.3', [['transmission_operations']]),
        ('uneconomic production', '23.3.1.3.1.1', [['bids'], ['lbmps']]),
        ('price impact', '23.3.2.1.1', [['loads', 'impact_studies']]),
        ('guarantees and settlement', '23.4.2.2.2', [['bids'], ['lbmps']]),
        ('fuel penalty', '23.4.3.3.3', [['generators'], ['schedules'], ['fuel_costs']]),
        ('load bid measure', '23.4.4', [['lse_loads'], ['lbmps']]),
    ] %}
        select
            '{{ rule }}' as rule,
            '{{ section }}' as section,
            unnest({{ choices }}) as any_of
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

met as (
    select
        days.market_day,
        needs.rule,
        needs.section,
        array_to_string(needs.any_of, ' or ') as need,
        count(loaded.input) > 0 as is_met
    from {{ source('run', 'assessed_days') }} as days
    cross join needs
    left join loaded on days.market_day = loaded.market_day and list_contains(needs.any_of, loaded.input)
    group by days.market_day, needs.rule, needs.section, needs.any_of
)

select
    market_day,
    rule,
    section,
    bool_and(is_met) as ran,
    string_agg(need, ', ' order by need) filter (where not is_met) as lacks
from met
group by market_day, rule, section
