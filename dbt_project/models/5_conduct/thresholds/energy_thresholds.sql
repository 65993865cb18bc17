-- 23.3.1.2.1.1: an energy or minimum generation bid may rise by 300 percent or $100, whichever is lower, and is exempt
-- below $25.
select
    {{ threshold_columns(
        'general',
        '23.3.1.2.1.1',
        rise=lower_limb('levels.level', 'rules.energy_increase_ratio', 'rules.energy_increase_usd'),
        exempt_below='rules.energy_exempt_below_usd',
    ) }}
from {{ ref('tested_levels') }} as levels
inner join {{ ref('rulebook') }} as rules on levels.market_day = rules.market_day
where levels.class = 'energy'
