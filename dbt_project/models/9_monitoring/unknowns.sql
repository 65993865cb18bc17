-- What is blank or untestable on each day, why, and what would settle it.
with blanks as (
    {% for figure, model in [
        ('bids', 'bid_outcomes'),
        ('withholding tests', 'physical_withholding'),
        ('dispatch tests', 'dispatch_deviations'),
        ('impact tests', 'impact_results'),
    ] %}
        select
            market_day,
            market,
            '{{ figure }}' as figure,
            reason as lacks,
            null as dollars
        from {{ ref(model) }}
        where outcome = 'untestable'
        union all
    {% endfor %}
    select
        market_day,
        market,
        'settlements' as figure,
        lacks,
        case when energy_payment + correction_payment is not null then guarantee_in_doubt end as dollars
    from {{ ref('settlements') }}
    where lacks is not null
    union all
    select
        market_day,
        market,
        'penalties' as figure,
        lacks,
        null as dollars
    from {{ ref('penalty_instances') }}
    where is_chargeable and lacks_price
    union all
    -- The other kinds have their tests listed above.
    select
        grounds.market_day,
        grounds.market,
        'grounds for a penalty' as figure,
        grounds.lacks,
        null as dollars
    from {{ ref('open_grounds') }} as grounds
    left join {{ ref('penalty_instances') }} as instances
        on {{ same_party_day('grounds', 'instances') }} and grounds.kind = instances.kind
    where grounds.kind in ('fuel', 'economic_withholding') and instances.kind is null
    union all
    select
        market_day,
        'RT' as market,
        'load bid premiums' as figure,
        'no LBMP' as lacks,
        null as dollars
    from {{ ref('load_bid_charges') }}
    where premium_payment is null
)

select
    blanks.market_day,
    blanks.market,
    blanks.figure,
    blanks.lacks,
    cast(count(*) as integer) as results,
    {{ cents(whole_sum('blanks.dollars')) }} as dollars_at_most,
    -- The market model words its own faults, and a study replaces it whatever they are.
    coalesce(remedies.needs, 'impact_studies, or the loads and bids that the market model needs') as needs
from blanks
left join {{ ref('remedies') }} as remedies on blanks.lacks = remedies.lacks
group by blanks.market_day, blanks.market, blanks.figure, blanks.lacks, remedies.needs
