-- 23.3.1.2.1.3: a start-up bid may rise by 200 percent.
select
    {{ threshold_columns('general', '23.3.1.2.1.3', rise=share_of('levels.level', 'rules.start_up_increase_ratio')) }}
from {{ ref('tested_levels') }} as levels
inner join {{ ref('rulebook') }} as rules on levels.market_day = rules.market_day
where levels.class = 'start_up'
