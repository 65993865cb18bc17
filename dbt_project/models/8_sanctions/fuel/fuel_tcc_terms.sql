-- 23.4.3.3.3.3: what each TCC gained in the hours of a day-ahead fuel penalty: its MW times the change in LBMP at the
-- sink less that at the source.
with buses as (
    select
        market_day,
        market,
        study,
        group_id,
        ptid,
        min(location) as location
    from {{ ref('study_locations') }}
    where study = 'fuel' and ptid is not null
    group by market_day, market, study, group_id, ptid
),

changes as (
    select
        hours.market_day,
        hours.market,
        hours.party_id,
        hours.hour,
        hours.is_counted,
        hours.lacks,
        {% for end in ['source', 'sink'] %}
            -- A place that the ISO's study omits had no change. One that the model does not price is unknown.
            case when {{ end }}s.hour is null and parties.is_supplied then 0 else {{ end }}s.price_change end
                as {{ end }}_change,
        {% endfor %}
        tccs.tcc_id,
        tccs.mw
    from {{ ref('fuel_penalty_hours') }} as hours
    inner join {{ ref('study_parties') }} as parties
        on {{ same_party_day('hours', 'parties') }} and parties.study = 'fuel'
    inner join {{ source('inputs', 'tccs') }} as tccs
        on hours.party_id = tccs.party_id and hours.market_day >= tccs.valid_from
        and (tccs.valid_to is null or hours.market_day <= tccs.valid_to)
    {% for end in ['source', 'sink'] %}
        left join buses as {{ end }}_bus
            on {{ same_study('parties', end ~ '_bus') }} and tccs.{{ end }} = {{ end }}_bus.ptid
        left join {{ ref('study_prices') }} as {{ end }}s
            on {{ same_audience('parties', end ~ 's') }} and hours.hour = {{ end }}s.hour
            and {{ end }}s.product = 'energy' and {{ end }}s.location = coalesce({{ end }}_bus.location, tccs.{{ end }})
    {% endfor %}
    where hours.market = 'DA'
)

select
    market_day,
    market,
    party_id,
    hour,
    tcc_id,
    mw,
    {{ figure('sink_change - source_change') }} as spread_change,
    case
        when sink_change = source_change then 0
        when is_counted then {{ wide('mw') }} * {{ figure('sink_change - source_change') }}
    end as gain,
    case
        when sink_change - source_change is null then 'no study of the price'
        when sink_change != source_change then lacks
    end as lacks
from changes
