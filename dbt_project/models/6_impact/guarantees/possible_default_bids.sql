-- 23.3.2.1.2: the default bids, with the lowest that each untestable bid could have had.
{% set lowest_level -%}
    case
        when untestable.hour is not null and components.is_never_negative then 0
        when untestable.hour is not null then floors.lowest_injection_bid
    end
{%- endset %}

with doubtful as (
    select distinct
        market_day,
        generator_id,
        market,
        component
    from {{ ref('doubtful_components') }}
)

select
    defaults.market_day,
    defaults.generator_id,
    defaults.market,
    defaults.hour,
    defaults.basis,
    defaults.component,
    defaults.from_mw,
    defaults.to_mw,
    defaults.bid,
    defaults.reference,
    defaults.default_bid
from {{ ref('default_bids') }} as defaults
left join doubtful on {{ same_market_day('defaults', 'doubtful') }} and defaults.component = doubtful.component
where doubtful.component is null
union all
select
    flags.market_day,
    flags.generator_id,
    flags.market,
    flags.hour,
    flags.basis,
    flags.component,
    flags.from_mw,
    flags.to_mw,
    flags.bid,
    flags.reference,
    {{ default_bid('flags', 'coalesce(flags.reference, ' ~ lowest_level ~ ')', 'components', 'floors') }} as default_bid
from {{ ref('conduct_flags') }} as flags
inner join doubtful on {{ same_market_day('flags', 'doubtful') }} and flags.component = doubtful.component
inner join {{ ref('bid_components') }} as components on flags.component = components.component
left join {{ ref('storage_floors') }} as floors
    on {{ same_hour('flags', 'floors') }} and flags.component = 'incremental'
left join {{ ref('doubtful_components') }} as untestable on {{ same_component('flags', 'untestable') }}
where flags.bid is not null or untestable.hour is not null
