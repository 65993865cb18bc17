with findings as (
    select
        generator_id,
        market,
        hour,
        bool_or(action = 'find_sole_solver') as is_sole_solver,
        bool_or(action = 'find_sole_bidder') as is_sole_bidder,
        bool_or(action = 'find_notified_before_close') as was_notified_before_close
    from {{ ref('determined_hours') }}
    group by generator_id, market, hour
),

commitments as (
    select
        market_day,
        generator_id,
        bool_or(commitment = 'daru') as had_daru,
        bool_or(commitment = 'sre') as had_sre
    from {{ ref('generator_hours') }}
    where commitment in ('daru', 'sre')
    group by market_day, generator_id
),

starts as (
    select
        starts.generator_id,
        starts.market,
        starts.hour,
        starts.start_up_cost
    from {{ ref('start_up_bids') }} as starts
    inner join {{ source('run', 'assessed_days') }} as days on starts.market_day = days.market_day
),

circumstances as (
    select
        hours.generator_id,
        hours.market,
        hours.hour,
        -- Out-of-merit dispatch counts where it is above a reliability commitment of the same day.
        hours.commitment = 'daru' or (hours.commitment = 'oom' and coalesce(commitments.had_daru, false)) as is_daru,
        hours.commitment = 'sre' or (hours.commitment = 'oom' and coalesce(commitments.had_sre, false)) as is_sre
    from {{ ref('generator_hours') }} as hours
    inner join {{ source('run', 'assessed_days') }} as days on hours.market_day = days.market_day
    left join commitments on {{ same_generator_day('hours', 'commitments') }}
)

select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    calendar.hour_number,
    generators.party_id,
    generators.affiliates,
    generators.constrained_area,
    hours.has_bid,
    hours.upper_limit_mw,
    hours.min_gen_mw,
    hours.min_gen_cost,
    starts.start_up_cost,
    hours.min_run_hours,
    hours.scheduled_mw,
    hours.actual_mw,
    hours.commitment,
    hours.started,
    hours.mitigated,
    hours.location,
    hours.lbmp,
    hours.congestion,
    hours.is_inferred,
    generators.constrained_area is not null
    and (
        hours.is_binding
        or (hours.market = 'RT' and generators.in_city and (hours.is_storm_watch or hours.commitment in ('oom', 'sre')))
    ) as is_constrained,
    generators.constrained_area is null
    and generators.in_nyca
    and (circumstances.is_daru or circumstances.is_sre) as is_reliability_commitment,
    coalesce(
        findings.is_sole_solver
        or (findings.is_sole_bidder and circumstances.is_sre)
        or (findings.was_notified_before_close and circumstances.is_daru),
        false
    ) as meets_reliability_condition,
    generators.in_city and hours.market = 'DA' and hours.commitment = 'daru' as is_in_city_reliability
from {{ ref('generator_hours') }} as hours
inner join {{ source('run', 'assessed_days') }} as days on hours.market_day = days.market_day
inner join circumstances on {{ same_hour('hours', 'circumstances') }}
inner join {{ ref('calendar_hours') }} as calendar on hours.hour = calendar.hour
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('hours', 'generators') }}
left join starts on {{ same_hour('hours', 'starts') }}
left join findings on {{ same_hour('hours', 'findings') }}
