-- 23.3.3.3.2.1: verifiable costs that raise the levels of an SRE or out-of-merit hour, for guarantee and reliability
-- tests alone.
select
    hours.market_day,
    hours.generator_id,
    hours.market,
    hours.hour,
    {% for component in ['incremental', 'min_gen', 'start_up'] %}
        sum(case when costs.component = '{{ component }}' then costs.adder else 0 end)
            as {{ component }}_adder{{ ',' if not loop.last }}
    {% endfor %}
from {{ ref('generator_hours') }} as hours
inner join {{ ref('verifiable_cost_fates') }} as costs
    on {{ same_market_day('hours', 'costs') }} and costs.fate = 'accepted'
where
    hours.is_recorded
    and (
        (hours.market = 'RT' and hours.commitment in ('sre', 'oom'))
        or (costs.kind = 'other' and (hours.market = 'RT' or hours.commitment = 'daru'))
    )
group by hours.market_day, hours.generator_id, hours.market, hours.hour
