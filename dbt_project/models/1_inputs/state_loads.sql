-- The state's load and net imports in each hour that has load: the NYCA row, else the sum of the zones.
with loads as (
    select
        market_day,
        hour,
        coalesce(max(load_mw) filter (where zone = 'NYCA'), sum(load_mw)) as load_mw
    from {{ source('inputs', 'loads') }}
    group by market_day, hour
),

imports as (
    select
        hour,
        coalesce(max(net_import_mw) filter (where zone = 'NYCA'), sum(net_import_mw)) as net_import_mw
    from {{ source('inputs', 'imports') }}
    group by hour
)

select
    loads.market_day,
    loads.hour,
    {{ figure('loads.load_mw') }} as load_mw,
    {{ figure(absent_means('imports.net_import_mw', 0)) }} as net_import_mw
from loads
left join imports on loads.hour = imports.hour
