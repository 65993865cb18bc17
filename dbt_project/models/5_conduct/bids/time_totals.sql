-- 23.3.1.2.1.4: the time-based parameters of a bid added up, counting only rises.
select
    bids.market_day,
    bids.generator_id,
    bids.market,
    bids.hour,
    levels.basis,
    {{ figure('sum(greatest(bids.value, levels.reference)) filter (where levels.reference is not null)') }}
        as known_bid,
    {{ cents('sum(levels.reference)') }} as known_reference,
    {{ figure('sum(bids.value) filter (where levels.reference is null)') }} as bid_with_no_level,
    bool_or(levels.is_inferred) as is_inferred
from {{ ref('bid_values') }} as bids
inner join {{ ref('conduct_limits') }} as levels
    on {{ holds_in('levels', 'bids') }} and bids.component = levels.component
left join {{ ref('justified_bids') }} as justified on {{ same_component('bids', 'justified') }}
where levels.class = 'time' and justified.hour is null
group by bids.market_day, bids.generator_id, bids.market, bids.hour, levels.basis
