-- 23.3.1.2.3.1: the hours of a DARU or SRE commitment, or of out-of-merit dispatch above one on the same day, and
-- whether the ISO found that a condition for mitigation holds.
with commitments as (
    select
        market_day,
        generator_id,
        bool_or(commitment = 'daru') as had_daru,
        bool_or(commitment = 'sre') as had_sre
    from {{ ref('generator_hours') }}
    where commitment in ('daru', 'sre')
    group by market_day, generator_id
),

committed as (
    select
        hours.market_day,
        hours.generator_id,
        hours.market,
        hours.hour,
        hours.commitment,
        hours.scheduled_mw,
        hours.self_scheduled_mw,
        hours.commitment = 'daru' or (hours.commitment = 'oom' and commitments.had_daru) as is_daru,
        hours.commitment = 'sre' or (hours.commitment = 'oom' and commitments.had_sre) as is_sre
    from {{ ref('generator_hours') }} as hours
    inner join commitments on {{ same_generator_day('hours', 'commitments') }}
    where hours.commitment in ('daru', 'sre', 'oom')
),

findings as (
    select
        generator_id,
        market,
        hour,
        bool_or(action = 'find_sole_solver') as is_sole_solver,
        bool_or(action = 'find_sole_bidder') as is_sole_bidder,
        bool_or(action = 'find_notified_before_close') as was_notified_before_close
    from {{ ref('determined_hours') }}
    group by generator_id, market, hour
)

select
    committed.market_day,
    committed.generator_id,
    committed.market,
    committed.hour,
    committed.is_daru,
    committed.scheduled_mw,
    committed.self_scheduled_mw,
    generators.constrained_area is null and generators.in_nyca
    and committed.scheduled_mw > committed.self_scheduled_mw as takes_reliability_thresholds,
    (
        findings.is_sole_solver
        or (findings.is_sole_bidder and committed.is_sre)
        or (findings.was_notified_before_close and committed.is_daru)
    ) is true as meets_condition,
    generators.in_city and committed.market = 'DA' and committed.commitment = 'daru' as is_in_city_reliability
from committed
inner join {{ ref('generator_days') }} as generators on {{ same_generator_day('committed', 'generators') }}
left join findings on {{ same_hour('committed', 'findings') }}
