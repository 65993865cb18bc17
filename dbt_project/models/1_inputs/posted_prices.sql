-- Posted LBMPs, and where none is posted for NYCA, the mean of the 11 load zones, weighted by load where all of it is
-- known.
with zonal as (
    select
        lbmps.market_day,
        lbmps.market,
        lbmps.hour,
        count(*) as zone_count,
        case
            when count(loads.load_mw) = count(*) and sum(loads.load_mw) > 0
                then sum({{ wide('lbmps.lbmp') }} * loads.load_mw) / sum(loads.load_mw)
            else sum(lbmps.lbmp) / count(*)
        end as mean_lbmp
    from {{ source('inputs', 'lbmps') }} as lbmps
    inner join {{ ref('load_zones') }} as zones on lbmps.location = zones.zone
    left join {{ source('inputs', 'loads') }} as loads on lbmps.location = loads.zone and lbmps.hour = loads.hour
    group by lbmps.market_day, lbmps.market, lbmps.hour
),

state as (
    select count(*) as zone_count from {{ ref('load_zones') }}
)

select
    market_day,
    location,
    market,
    hour,
    lbmp,
    congestion,
    false as is_inferred
from {{ source('inputs', 'lbmps') }}
union all
select
    zonal.market_day,
    'NYCA' as location,
    zonal.market,
    zonal.hour,
    {{ quotient_cents('zonal.mean_lbmp') }} as lbmp,
    null as congestion,
    true as is_inferred
from zonal
inner join state on zonal.zone_count = state.zone_count
left join {{ source('inputs', 'lbmps') }} as posted
    on posted.location = 'NYCA' and {{ same('zonal', 'posted', ['market', 'hour']) }}
where posted.location is null
