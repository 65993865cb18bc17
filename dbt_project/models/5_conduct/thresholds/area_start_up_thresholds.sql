-- 23.3.1.2.2.4: in a Constrained Area a start-up bid may rise by 50 percent.
select
    {{ threshold_columns('area', '23.3.1.2.2.4', rise=share_of('levels.level', 'rules.area_start_up_increase_ratio')) }}
from {{ ref('tested_levels') }} as levels
inner join {{ ref('rulebook') }} as rules on levels.market_day = rules.market_day
where levels.class = 'start_up' and levels.area is not null
