-- What each study's conduct cost load: the change in each zone's price times its load.
with zonal_hours as (
    select distinct hour from {{ source('inputs', 'loads') }}
    where zone != 'NYCA'
),

loads as (
    select
        loads.market_day,
        loads.zone,
        loads.hour,
        loads.load_mw
    from {{ source('inputs', 'loads') }} as loads
    left join zonal_hours on loads.hour = zonal_hours.hour
    where loads.zone != 'NYCA' or zonal_hours.hour is null
),

audiences as (
    select
        market_day,
        market,
        study,
        group_id,
        audience,
        is_supplied,
        case when count(*) = 1 then min(party_id) end as party_id
    from {{ ref('study_parties') }}
    where study != 'filing'
    group by market_day, market, study, group_id, audience, is_supplied
),

hours as (
    select
        audiences.market_day,
        audiences.market,
        audiences.study,
        audiences.group_id,
        audiences.audience,
        audiences.party_id,
        audiences.is_supplied,
        studied.hour
    from audiences
    inner join {{ ref('studied_hours') }} as studied
        on {{ same_study('audiences', 'studied') }} and {{ covers('audiences.party_id', 'studied.party_id') }}
    union
    select
        audiences.market_day,
        audiences.market,
        audiences.study,
        audiences.group_id,
        audiences.audience,
        audiences.party_id,
        audiences.is_supplied,
        prices.hour
    from audiences
    inner join {{ ref('study_prices') }} as prices on {{ same_audience('audiences', 'prices') }}
    where prices.product = 'energy' and prices.price_change != 0
),

-- A zone whose price moved, and whose load is not known.
unloaded as (
    select distinct
        prices.market_day,
        prices.market,
        prices.study,
        prices.group_id,
        prices.audience,
        prices.hour
    from {{ ref('study_prices') }} as prices
    inner join {{ ref('load_zones') }} as zones on prices.location = zones.zone
    left join loads on prices.hour = loads.hour and prices.location = loads.zone
    where prices.source = 'study' and prices.product = 'energy' and prices.price_change != 0 and loads.zone is null
),

zones as (
    select
        hours.market_day,
        hours.market,
        hours.study,
        hours.group_id,
        hours.party_id,
        hours.hour,
        hours.is_supplied,
        loads.load_mw,
        case
            when hours.is_supplied then {{ absent_means('supplied.price_change', 0) }}
            when not studies.needs_model then null
            else coalesce(zonal.difference, state.difference)
        end as price_change,
        case when not hours.is_supplied then coalesce(zonal.model_error, state.model_error) end as model_error,
        case
            when loads.load_mw is null or unloaded.hour is not null then 'no loads'
            else unpriced.reason
        end as lacks,
        unloaded.hour is not null as lacks_load
    from hours
    inner join {{ ref('studies') }} as studies on {{ same_study('hours', 'studies') }}
    left join loads on hours.hour = loads.hour
    left join {{ ref('study_prices') }} as supplied
        on {{ same_audience('hours', 'supplied') }} and hours.hour = supplied.hour
        and loads.zone = supplied.location and supplied.product = 'energy'
    left join {{ ref('model_differences') }} as zonal
        on {{ same_study('hours', 'zonal') }} and hours.hour = zonal.hour
        and loads.zone = zonal.location and zonal.product = 'energy'
    left join {{ ref('model_differences') }} as state
        on {{ same_study('hours', 'state') }} and hours.hour = state.hour
        and state.location = 'NYCA' and state.product = 'energy'
    left join unloaded on {{ same_audience('hours', 'unloaded') }} and hours.hour = unloaded.hour
    left join {{ ref('unpriced_hours') }} as unpriced
        on {{ same_audience('hours', 'unpriced') }} and hours.hour = unpriced.hour
),

totals as (
    select
        market_day,
        market,
        study,
        group_id,
        party_id,
        hour,
        case when not lacks_load then {{ cents(whole_sum(wide('load_mw') ~ ' * price_change')) }} end as cost_to_load,
        {{ cents(whole_sum(wide('load_mw') ~ ' * model_error')) }} as model_error_usd,
        {{ figure('sum(load_mw)') }} as load_mw,
        case when is_supplied then 'study' else 'model' end as source,
        min(lacks) as lacks
    from zones
    group by market_day, market, study, group_id, party_id, hour, is_supplied, lacks_load
)

select
    market_day,
    market,
    study,
    party_id,
    hour,
    cost_to_load,
    case when load_mw > 0 then {{ quotient_cents('model_error_usd / load_mw') }} end as model_error,
    model_error_usd,
    load_mw,
    group_id,
    source,
    case when cost_to_load is null then coalesce(lacks, 'the model has no price for a zone') end as lacks
from totals
