-- 23.3.1.4.7.8: how long the ISO stops using a Market Party's submissions: six months from the latest inaccurate one at
-- first, then a year.
with occurrences as (
    select
        determinations.determination_id,
        determinations.generator_id,
        determinations.market,
        determinations.from_day,
        determinations.decided_on,
        determinations.known_at,
        determinations.value as stated_months,
        coalesce(determinations.party_id, owners.party_id, determinations.generator_id) as party_id
    from {{ ref('known_determinations') }} as determinations
    left join {{ source('inputs', 'generators') }} as owners on determinations.generator_id = owners.generator_id
    where determinations.action = 'suspend_submissions' and determinations.is_first_version
    -- The owner on that day, else the first on record.
    qualify row_number() over (
        partition by determinations.determination_id
        order by
            {{ has_begun('owners.valid_from', 'determinations.from_day') }} desc,
            abs(owners.valid_from - determinations.from_day) asc nulls last
    ) = 1
)

select
    occurrences.determination_id,
    occurrences.party_id,
    occurrences.generator_id,
    occurrences.market,
    occurrences.from_day,
    occurrences.known_at,
    occurrences.stated_months,
    count(earlier.determination_id) > 0 as is_repeat
from occurrences
left join occurrences as earlier
    on occurrences.party_id = earlier.party_id
    and occurrences.from_day > earlier.from_day and occurrences.decided_on > earlier.decided_on
group by
    occurrences.determination_id, occurrences.party_id, occurrences.generator_id, occurrences.market,
    occurrences.from_day, occurrences.known_at, occurrences.stated_months
