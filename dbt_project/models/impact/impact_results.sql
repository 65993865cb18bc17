with tests as (
    select
        prices.market_day,
        prices.market,
        prices.study,
        case when prices.product = 'energy' then 'lbmp' else 'ancillary' end as test,
        prices.party_id,
        prices.hour,
        prices.location,
        prices.as_offered,
        prices.reference,
        prices.threshold,
        prices.source,
        prices.section,
        prices.group_id,
        prices.product,
        null as generator_id,
        prices.outcome,
        prices.reason,
        prices.model_error
    from {{ ref('price_impacts') }} as prices
    inner join {{ ref('rulebook') }} as rules on prices.market_day = rules.market_day
    where not (prices.study = 'fuel' and prices.market = 'RT' and rules.fuel_penalty_edition = 'split')
    union all
    select
        market_day,
        market,
        'fuel' as study,
        'lbmp' as test,
        party_id,
        hour,
        location,
        original_level as as_offered,
        updated_level as reference,
        lbmp as threshold,
        'levels' as source,
        '23.4.3.3.3.2.2' as section,
        group_id,
        'energy' as product,
        generator_id,
        case has_impact when true then 'failed' when false then 'passed' else 'untestable' end as outcome,
        case has_impact
            when true then 'the LBMP lies between the two levels' when
                false
                then 'the LBMP lies outside the two levels'
            else 'no LBMP'
        end as reason,
        null as model_error
    from {{ ref('level_impacts') }}
    union all
    select
        market_day,
        market,
        study,
        'guarantee' as test,
        party_id,
        null as hour,
        null as location,
        as_offered,
        reference,
        threshold,
        'settlement' as source,
        section,
        group_id,
        null as product,
        null as generator_id,
        outcome,
        reason,
        null as model_error
    from {{ ref('guarantee_impacts') }}
),

inferred as (
    select distinct
        market_day,
        market,
        study,
        group_id
    from {{ ref('inferred_studies') }}
)

select
    tests.market_day,
    tests.market,
    tests.study,
    tests.test,
    tests.party_id,
    tests.hour,
    tests.location,
    {{ figure('tests.as_offered') }} as as_offered,
    {{ figure('tests.reference') }} as reference,
    {{ figure('tests.threshold') }} as threshold,
    tests.outcome = 'failed' as failed,
    tests.source,
    tests.section,
    tests.group_id,
    tests.product,
    tests.generator_id,
    tests.outcome,
    tests.reason,
    tests.model_error,
    abs(tests.as_offered - tests.reference) < tests.model_error as is_within_model_error,
    inferred.study is not null as is_inferred
from tests
left join inferred on {{ same_study('tests', 'inferred') }}
where tests.study != 'filing'
