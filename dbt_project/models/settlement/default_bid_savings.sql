select
    defaults.market_day,
    defaults.generator_id,
    defaults.market,
    defaults.hour,
    defaults.basis,
    defaults.component,
    cast(coalesce(sum(case
        when defaults.component = 'incremental'
            then {{ wide('defaults.bid - defaults.default_bid') }}
                * {{ mw_between('defaults', 'hours.covered_from_mw', 'hours.covered_to_mw') }}
        when defaults.component = 'min_gen' and hours.covers_min_gen
            then hours.min_gen_cost - {{ wide('defaults.default_bid') }} * hours.min_gen_mw
        when defaults.component = 'start_up' and hours.covers_start_up then defaults.bid - defaults.default_bid
        else {{ wide('defaults.bid - defaults.default_bid') }} * services.settled_mw
    end), 0) as decimal(30, 12)) as saving
from {{ ref('default_bids') }} as defaults
inner join {{ ref('settled_hours') }} as hours on {{ same_hour('defaults', 'hours') }}
left join
    {{ ref('settled_services') }} as services
    on {{ same_hour('defaults', 'services') }} and defaults.component = services.product
where defaults.default_bid < defaults.bid
group by defaults.market_day, defaults.generator_id, defaults.market, defaults.hour, defaults.basis, defaults.component
