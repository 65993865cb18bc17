-- The cases whose history holds a fuel other than today's.
select distinct fuel_case from {{ ref('fuel_factors') }}
where not is_own_fuel
