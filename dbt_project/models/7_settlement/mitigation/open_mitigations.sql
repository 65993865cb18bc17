-- 23.4.2.2: the generators whose payments hang on a test that could not be made: a bid that may or may not be
-- mitigated, or a correction that is paid one way if mitigation was automated and another if not.
with highest_bids as (
    select
        generator_id,
        market,
        hour,
        case when count(default_bid) = count(*) then max(default_bid) end as default_bid
    from {{ ref('default_bids') }}
    where basis = 'corrected' and component = 'incremental'
    group by generator_id, market, hour
),

undecided as (
    select
        grounds.market_day,
        grounds.generator_id,
        grounds.market,
        grounds.lacks,
        grounds.changes_payment is null and grounds.lowers_cost is not false
        and (grounds.is_automated is null or explained.generator_id is null) as bears_on_guarantee,
        grounds.is_automated is null and grounds.component = 'incremental' and corrected.hour is not null
        and grounds.lowers_cost is not false and (highest_bids.default_bid > hours.lbmp) is not false
            as bears_on_correction
    from {{ ref('mitigation_grounds') }} as grounds
    inner join {{ ref('generator_hours') }} as hours on {{ same_hour('grounds', 'hours') }}
    left join highest_bids on {{ same_hour('grounds', 'highest_bids') }}
    left join {{ ref('explained_generators') }} as explained on {{ same_market_day('grounds', 'explained') }}
    left join {{ ref('basis_hours') }} as corrected
        on {{ same_hour('grounds', 'corrected') }} and corrected.basis = 'corrected'
)

select
    market_day,
    generator_id,
    market,
    min(lacks) as lacks,
    bool_or(bears_on_correction) as bears_on_correction
from undecided
where bears_on_guarantee or bears_on_correction
group by market_day, generator_id, market
