-- 23.3.2.2: the hours for which a study has no prices, and what that means.
with audiences as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        audience,
        is_supplied
    from {{ ref('study_parties') }}
),

priced as (
    select distinct
        market_day,
        market,
        study,
        group_id,
        audience,
        hour
    from {{ ref('study_prices') }}
),

bid_hours as (
    select distinct
        market,
        hour
    from {{ ref('generator_hours') }}
    where is_recorded
)

select
    audiences.market_day,
    audiences.market,
    audiences.study,
    audiences.group_id,
    audiences.audience,
    calendar.hour,
    case when audiences.is_supplied then 'study' else 'model' end as source,
    case when audiences.is_supplied or studies.needs_model then '23.3.2.1.1' else '23.3.2.2.4' end as section,
    case when audiences.is_supplied or not studies.needs_model then false end as fails,
    bid_hours.hour is not null as has_bids,
    case
        when audiences.is_supplied then 'the study shows no change'
        when not studies.needs_model then 'no threshold could be met'
        when thin.hour is not null then 'the loaded bids cannot meet enough of the load'
        else coalesce(nullif(runs.detail, ''), nullif(runs.status, 'solved'), 'the model has no price for the hour')
    end as reason
from audiences
inner join {{ ref('studies') }} as studies on {{ same_study('audiences', 'studies') }}
inner join {{ ref('calendar_hours') }} as calendar on audiences.market_day = calendar.market_day
left join {{ source('market_model', 'model_runs') }} as runs
    on {{ same('studies', 'runs', ['market_day', 'market', 'run']) }}
left join {{ ref('thin_hours') }} as thin on audiences.market = thin.market and calendar.hour = thin.hour
left join bid_hours on audiences.market = bid_hours.market and calendar.hour = bid_hours.hour
left join priced on {{ same_audience('audiences', 'priced') }} and calendar.hour = priced.hour
where priced.hour is null
