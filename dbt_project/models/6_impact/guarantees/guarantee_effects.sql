-- 23.3.2.1.2: whether each bid in a guarantee test had an impact: the test failed, and its default bid lowers the
-- guaranteed cost in its hour.
select
    members.market_day,
    members.generator_id,
    members.market,
    members.hour,
    members.study,
    members.party_id,
    members.component,
    savings.hour is not null and savings.saving > 0 as lowers_cost,
    tests.fails as test_fails,
    tests.lacks
from {{ ref('guarantee_members') }} as members
inner join {{ ref('study_guarantees') }} as generators
    on {{ same_market_day('members', 'generators') }} and members.study = generators.study
inner join {{ ref('guarantee_impacts') }} as tests
    on {{ same_party_day('generators', 'tests') }} and {{ same('generators', 'tests', ['study', 'scope']) }}
left join {{ ref('default_bid_savings') }} as savings
    on {{ same_component('members', 'savings') }} and members.basis = savings.basis
where members.study != 'filing'
