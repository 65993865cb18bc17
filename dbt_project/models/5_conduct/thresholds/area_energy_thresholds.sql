-- 23.3.1.2.2.3: in a Constrained Area an energy or minimum generation bid may rise by the area's limit, which each
-- market has its own of.
select
    {{ threshold_columns(
        'area',
        "case when levels.market = 'DA' then '23.3.1.2.2.3' else '23.3.1.2.2.1' end",
        rise='limits.threshold',
    ) }}
from {{ ref('tested_levels') }} as levels
inner join {{ ref('area_limits') }} as limits
    on {{ same('levels', 'limits', ['market_day', 'market', 'area']) }}
    and limits.is_corrected = (levels.basis in ('corrected', 'verified_costs'))
where levels.class = 'energy'
