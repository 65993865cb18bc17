with counts as (
    select
        earlier.penalty_id,
        count(distinct earlier.earlier_day) filter (
            where earlier.is_same_market and earlier.periods_before <= rules.third_instance_periods
        ) as in_long_window,
        count(distinct earlier.earlier_day) filter (
            where earlier.is_same_market and earlier.periods_before <= rules.fourth_instance_periods
        ) as in_short_window,
        bool_or(earlier.makes_fuel_repeat) as is_fuel_repeat
    from {{ ref('earlier_instances') }} as earlier
    inner join {{ ref('rulebook') }} as rules on earlier.market_day = rules.market_day
    group by earlier.penalty_id
)

select
    instances.market_day,
    instances.penalty_id,
    case
        when instances.kind = 'fuel' then case when counts.is_fuel_repeat then rules.fuel_repeat_multiplier else 1 end
        when instances.kind = 'dispatch' then rules.dispatch_penalty_multiplier
        when instances.kind = 'virtual' then 1
        when
            coalesce(counts.in_short_window, 0) + 1 >= rules.fourth_instance_count
            then rules.fourth_instance_multiplier
        when coalesce(counts.in_long_window, 0) + 1 >= rules.third_instance_count then rules.third_instance_multiplier
        else 1
    end as multiplier
from {{ ref('penalty_instances') }} as instances
inner join {{ ref('rulebook') }} as rules on instances.market_day = rules.market_day
left join counts on instances.penalty_id = counts.penalty_id
where instances.is_chargeable
