-- 23.3.2: every impact test: prices by hour and location, and guarantee payments by Market Party and day.
with conduct_hours as (
    select distinct
        parties.market_day,
        parties.market,
        parties.study,
        parties.group_id,
        parties.audience,
        studied.hour
    from {{ ref('studied_hours') }} as studied
    inner join {{ ref('study_parties') }} as parties
        on {{ same_study('studied', 'parties') }} and studied.party_id = parties.party_id
),

prices as (
    select
        market_day,
        market,
        study,
        group_id,
        audience,
        hour,
        location,
        product,
        as_offered,
        reference,
        threshold,
        source,
        section,
        model_error,
        fails,
        case when fails then 'beyond the threshold' when not fails then 'within the threshold' else lacks end as reason
    from {{ ref('price_tests') }}
    union all
    select
        unpriced.market_day,
        unpriced.market,
        unpriced.study,
        unpriced.group_id,
        unpriced.audience,
        unpriced.hour,
        null as location,
        'energy' as product,
        null as as_offered,
        null as reference,
        null as threshold,
        unpriced.source,
        unpriced.section,
        null as model_error,
        unpriced.fails,
        unpriced.reason
    from {{ ref('unpriced_hours') }} as unpriced
    inner join conduct_hours on {{ same_audience('unpriced', 'conduct_hours') }} and unpriced.hour = conduct_hours.hour
),

tests as (
    select
        prices.market_day,
        prices.market,
        prices.study,
        prices.group_id,
        case when prices.product = 'energy' then 'lbmp' else 'ancillary' end as test,
        prices.audience as party_id,
        prices.hour,
        prices.location,
        prices.as_offered,
        prices.reference,
        prices.threshold,
        prices.source,
        prices.section,
        prices.product,
        null as generator_id,
        null as scope,
        prices.fails,
        prices.reason,
        prices.model_error
    from prices
    inner join {{ ref('rulebook') }} as rules on prices.market_day = rules.market_day
    where not (prices.study = 'fuel' and prices.market = 'RT' and rules.fuel_penalty_edition = 'split')
    union all
    select
        market_day,
        market,
        study,
        group_id,
        'lbmp' as test,
        party_id,
        hour,
        location,
        original_level as as_offered,
        updated_level as reference,
        lbmp as threshold,
        'levels' as source,
        '23.4.3.3.3.2.2' as section,
        'energy' as product,
        generator_id,
        null as scope,
        has_impact as fails,
        case
            when has_impact then 'the LBMP lies between the two levels'
            when not has_impact then 'the LBMP lies outside the two levels'
            else 'no LBMP'
        end as reason,
        null as model_error
    from {{ ref('level_impacts') }}
    union all
    select
        market_day,
        market,
        study,
        group_id,
        'guarantee' as test,
        party_id,
        null as hour,
        null as location,
        as_offered,
        reference,
        threshold,
        'settlement' as source,
        section,
        null as product,
        null as generator_id,
        scope,
        fails,
        case when fails then 'beyond the threshold' when not fails then 'within the threshold' else lacks end as reason,
        null as model_error
    from {{ ref('guarantee_impacts') }}
    where has_failed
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
    tests.fails is true as failed,
    tests.source,
    tests.section,
    tests.group_id,
    tests.product,
    tests.generator_id,
    {{ outcome_of('tests.fails') }} as outcome,
    tests.reason,
    tests.model_error,
    abs(tests.as_offered - tests.reference) < tests.model_error as is_within_model_error,
    inferred.study is not null as is_inferred,
    tests.scope
from tests
left join inferred on {{ same_study('tests', 'inferred') }}
where tests.study != 'filing'
