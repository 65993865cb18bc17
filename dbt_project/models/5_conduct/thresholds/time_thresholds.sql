-- 23.3.1.2.1.4: a time-based parameter may rise by three hours, and all of them together by six.
select
    {{ threshold_columns(
        'general',
        '23.3.1.2.1.4',
        rise="case when levels.class = 'time' then rules.time_increase_hours else rules.time_total_increase_hours end",
    ) }}
from {{ ref('tested_levels') }} as levels
inner join {{ ref('rulebook') }} as rules on levels.market_day = rules.market_day
where levels.class in ('time', 'time_total')
