-- 23.3.1.2.2.1: where the generators of each Constrained Area are.
select distinct
    members.market_day,
    members.constrained_area as area,
    members.ptid,
    members.zone
from {{ ref('generator_days') }} as members
inner join {{ source('run', 'assessed_days') }} as days on members.market_day = days.market_day
where members.constrained_area is not null
