-- 23.4.3.3.2: each generator's mean output over the minutes in which it or an affiliate deviated, and the MWh that it
-- overproduced.
with hours as (
    select
        market_day,
        affiliates,
        hour,
        {{ figure('sum(end_minute - start_minute)') }} as minutes
    from {{ ref('deviating_stretches') }}
    group by market_day, affiliates, hour
),

charged as (
    select
        account.market_day,
        account.generator_id,
        account.hour,
        account.delivered_mw,
        account.day_ahead_mw,
        account.lbmp,
        account.is_inferred or account.is_day_ahead_inferred as is_inferred,
        hours.minutes,
        deviations.party_id
    from hours
    inner join {{ ref('generator_hours') }} as account
        on {{ same('hours', 'account', ['affiliates', 'hour']) }} and account.market = 'RT'
    inner join {{ ref('dispatch_deviations') }} as deviations
        on {{ same('hours', 'deviations', ['affiliates', 'hour']) }} and deviations.failed
    qualify row_number() over (
        partition by account.generator_id, account.hour
        order by account.party_id != deviations.party_id asc, deviations.party_id asc
    ) = 1
),

overlapping as (
    select
        readings.generator_id,
        readings.hour,
        readings.actual_mw,
        case when readings.failed then readings.excess_mw else 0 end as overproduced_mw,
        {{ figure(
            'least(stretches.end_minute, epoch(readings.start) / 60 + readings.minutes)
            - greatest(stretches.start_minute, epoch(readings.start) / 60)'
        ) }} as minutes
    from {{ ref('deviating_stretches') }} as stretches
    inner join {{ ref('dispatch_deviations') }} as readings
        on {{ same('stretches', 'readings', ['affiliates', 'hour']) }}
),

metered as (
    select
        generator_id,
        hour,
        sum(minutes) as minutes,
        sum({{ wide('actual_mw') }} * minutes) as mw_minutes,
        sum({{ wide('overproduced_mw') }} * minutes) as overproduced_mw_minutes
    from overlapping
    where minutes > 0
    group by generator_id, hour
)

select
    charged.market_day,
    charged.generator_id,
    charged.hour,
    charged.party_id,
    charged.minutes,
    charged.day_ahead_mw,
    charged.lbmp,
    charged.is_inferred,
    case
        when metered.hour is null then charged.delivered_mw
        when metered.minutes >= charged.minutes then metered.mw_minutes / metered.minutes
        else (metered.mw_minutes + (charged.minutes - metered.minutes) * charged.delivered_mw) / charged.minutes
    end as output_mw,
    {{ absent_means('metered.overproduced_mw_minutes', 0) }} / 60 as overproduced_mwh
from charged
left join metered on {{ same('charged', 'metered', ['generator_id', 'hour']) }}
