-- 23.4.4.2.1: the two rolling metrics of the load bid measure, over the four weeks before the day.
with zones as (
    select
        days.market_day,
        zones.zone
    from {{ source('run', 'assessed_days') }} as days
    cross join {{ ref('load_zones') }} as zones
    union
    select
        market_day,
        zone
    from {{ ref('generator_days') }}
    union
    select
        lse.market_day,
        lse.zone
    from {{ source('inputs', 'lse_loads') }} as lse
    inner join {{ source('run', 'assessed_days') }} as days on lse.market_day = days.market_day
),

daily as (
    select
        day_ahead.location,
        day_ahead.market_day as price_day,
        count(*) as hours,
        sum(real_time.lbmp - day_ahead.lbmp) as total_deviation,
        sum(day_ahead.lbmp) as total_day_ahead
    from {{ source('inputs', 'lbmps') }} as day_ahead
    inner join {{ source('inputs', 'lbmps') }} as real_time
        on {{ same('day_ahead', 'real_time', ['location', 'hour']) }}
    where day_ahead.market = 'DA' and real_time.market = 'RT'
    group by day_ahead.location, day_ahead.market_day
)

select
    zones.market_day,
    zones.zone,
    cast(sum(daily.hours) as integer) as hours,
    {{ quotient_cents('sum(daily.total_deviation) / sum(daily.hours)') }} as mean_deviation,
    {{ quotient_cents('sum(daily.total_day_ahead) / sum(daily.hours)') }} as mean_day_ahead_lbmp,
    case
        when
            sum(daily.total_day_ahead) > 0
            then {{ quotient_cents('100 * sum(daily.total_deviation) / sum(daily.total_day_ahead)') }}
    end as deviation_percent
from zones
inner join {{ ref('rulebook') }} as rules on zones.market_day = rules.market_day
inner join daily
    on zones.zone = daily.location
        and daily.price_day between zones.market_day - rules.load_bid_window_days and zones.market_day - 1
group by zones.market_day, zones.zone
