-- 23.3.1.2.1.1: the MW over which a minimum generation cost that is bid for zero MW is spread: the reference level of
-- those MW.
select
    offers.market_day,
    offers.generator_id,
    offers.market,
    offers.hour,
    levels.basis,
    levels.value as mw
from {{ ref('assessed_offers') }} as offers
inner join {{ ref('merged_levels') }} as levels
    on {{ holds_in('levels', 'offers') }} and levels.component = 'min_gen_mw'
where offers.min_gen_cost > 0 and {{ absent_means('offers.min_gen_mw', 0) }} = 0 and levels.value > 0
