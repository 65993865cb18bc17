-- 23.3.2.1: whether a study failed a price test in each hour, for each Market Party in it: true, false, or unknown.
with tests as (
    select
        market_day,
        market,
        study,
        group_id,
        audience,
        hour,
        fails,
        lacks,
        as_offered - reference < model_error as is_within_model_error
    from {{ ref('price_tests') }}
    -- A fuel penalty rests on the LBMP alone.
    where study != 'fuel' or product = 'energy'
    union all
    select
        market_day,
        market,
        study,
        group_id,
        audience,
        hour,
        case when has_bids then fails else false end as fails,
        reason as lacks,
        null as is_within_model_error
    from {{ ref('unpriced_hours') }}
),

hours as (
    select
        market_day,
        market,
        study,
        group_id,
        audience,
        hour,
        {{ in_any_row('fails') }} as has_impact,
        bool_and(is_within_model_error) filter (where fails) as is_within_model_error,
        min(lacks) filter (where fails is null) as lacks
    from tests
    group by market_day, market, study, group_id, audience, hour
)

select
    parties.market_day,
    parties.market,
    parties.study,
    parties.group_id,
    parties.party_id,
    hours.hour,
    hours.has_impact,
    hours.is_within_model_error,
    hours.lacks
from {{ ref('study_parties') }} as parties
inner join hours on {{ same_audience('parties', 'hours') }}
inner join {{ ref('rulebook') }} as rules on parties.market_day = rules.market_day
where
    parties.study != 'filing'
    and not (parties.study = 'fuel' and parties.market = 'RT' and rules.fuel_penalty_edition = 'split')
union all
select
    market_day,
    market,
    study,
    group_id,
    party_id,
    hour,
    {{ in_any_row('has_impact') }} as has_impact,
    null as is_within_model_error,
    'no LBMP' as lacks
from {{ ref('level_impacts') }}
group by market_day, market, study, group_id, party_id, hour
