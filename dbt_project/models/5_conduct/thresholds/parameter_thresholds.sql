-- 23.3.1.2.1.5: a parameter that is a minimum value may rise by 100 percent, and one that is a maximum value may fall
-- by 50 percent.
{% set rise %}
    case
        when levels.class = 'minimum' then {{ share_of('levels.level', 'rules.minimum_increase_ratio') }}
        else -{{ share_of('levels.level', 'rules.maximum_decrease_ratio') }}
    end
{% endset %}

select
    {{ threshold_columns('general', '23.3.1.2.1.5', rise) }}
from {{ ref('tested_levels') }} as levels
inner join {{ ref('rulebook') }} as rules on levels.market_day = rules.market_day
where levels.class in ('minimum', 'maximum')
