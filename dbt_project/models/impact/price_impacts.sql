with zero_hours as (
    select distinct
        studied.market_day,
        studied.market,
        studied.study,
        studied.group_id,
        studied.hour
    from {{ ref('studied_hours') }} as studied
    inner join {{ ref('assessed_hours') }} as hours on {{ same_hour('studied', 'hours') }}
    where studied.study = 'fuel' and hours.is_in_city_reliability
),

limits as (
    select
        prices.market_day,
        prices.market,
        prices.study,
        prices.group_id,
        prices.party_id,
        prices.hour,
        prices.location,
        prices.product,
        prices.as_offered,
        prices.reference,
        prices.source,
        prices.model_error,
        case
            when prices.study = 'filing' then {{ share_of('prices.reference', 'rules.filing_price_ratio') }}
            else {{ lower_limb('prices.reference', 'rules.price_impact_ratio', 'rules.price_impact_usd') }}
        end as general_rise,
        areas.largest_rise as area_rise,
        zero_hours.hour is not null as has_zero_threshold
    from {{ ref('study_prices') }} as prices
    inner join {{ ref('rulebook') }} as rules on prices.market_day = rules.market_day
    left join {{ ref('area_price_limits') }} as areas
        on {{ same_study('prices', 'areas') }}
            and {{ same('prices', 'areas', ['hour', 'location']) }}
            and prices.product = 'energy'
    left join zero_hours on {{ same_study('prices', 'zero_hours') }} and prices.hour = zero_hours.hour
),

tested as (
    select
        market_day,
        market,
        study,
        group_id,
        party_id,
        hour,
        location,
        product,
        as_offered,
        reference,
        source,
        model_error,
        case
            when has_zero_threshold then reference else {{ cents('reference + least(general_rise, area_rise)') }}
        end as threshold,
        case
            when study = 'filing' then '23.3.2.3.1'
            when has_zero_threshold then '23.4.3.3.3.1.3'
            when area_rise < general_rise then '23.3.2.1.3'
            else '23.3.2.1.1'
        end as section
    from limits
),

unpriced as (
    select distinct
        studied.market_day,
        studied.market,
        studied.study,
        studied.group_id,
        case when studied.study not in ('conduct', 'filing') then studied.party_id end as party_id,
        studied.hour,
        studies.is_supplied,
        studies.needs_model,
        coalesce(nullif(runs.detail, ''), nullif(runs.status, 'solved'), 'the model has no price for the hour') as fault
    from {{ ref('studied_hours') }} as studied
    inner join {{ ref('studies') }} as studies on {{ same_study('studied', 'studies') }}
    left join
        {{ source('market_model', 'model_runs') }} as runs
        on {{ same('studies', 'runs', ['market_day', 'market', 'run']) }}
    left join
        {{ ref('study_prices') }} as prices
        on {{ same_study('studied', 'prices') }} and studied.hour = prices.hour
    where prices.hour is null
)

select
    market_day,
    market,
    study,
    group_id,
    party_id,
    hour,
    location,
    product,
    as_offered,
    reference,
    threshold,
    source,
    section,
    model_error,
    case as_offered > threshold when true then 'failed' when false then 'passed' else 'untestable' end as outcome,
    case as_offered
    > threshold
        when true then 'beyond the threshold' when false then 'within the threshold' else 'no posted price'
    end as reason
from tested
union all
select
    market_day,
    market,
    study,
    group_id,
    party_id,
    hour,
    null as location,
    'energy' as product,
    null as as_offered,
    null as reference,
    null as threshold,
    case when is_supplied then 'study' else 'model' end as source,
    case when is_supplied or needs_model then '23.3.2.1.1' else '23.3.2.2.4' end as section,
    null as model_error,
    case when needs_model then 'untestable' else 'passed' end as outcome,
    case
        when is_supplied then 'the study shows no change' when needs_model then fault else 'no threshold could be met'
    end as reason
from unpriced
