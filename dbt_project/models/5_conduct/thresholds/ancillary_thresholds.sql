-- 23.3.1.2.1.2: a reserve or regulation bid may rise by 300 percent or $50, whichever is lower, and is exempt below $5.
select
    {{ threshold_columns(
        'general',
        '23.3.1.2.1.2',
        rise=lower_limb('levels.level', 'rules.ancillary_increase_ratio', 'rules.ancillary_increase_usd'),
        exempt_below='rules.ancillary_exempt_below_usd',
    ) }}
from {{ ref('tested_levels') }} as levels
inner join {{ ref('rulebook') }} as rules on levels.market_day = rules.market_day
where levels.class in ('reserve', 'regulation')
