-- 23.3.1.2: the conduct test of each piece of each bid.
select
    tests.market_day,
    tests.generator_id,
    tests.market,
    tests.hour,
    tests.basis,
    tests.component,
    tests.from_mw,
    tests.to_mw,
    tests.bid,
    tests.reference,
    tests.threshold,
    tests.failed,
    tests.section,
    tests.outcome,
    tests.reason,
    tests.needs_impact_test,
    tests.fails_reliability,
    tests.is_inferred,
    tests.failed and standing.bid is not null as is_standing,
    tests.may_need_impact_test
from {{ ref('conduct_tests') }} as tests
left join {{ ref('standing_bids') }} as standing
    on {{ same_market_day('tests', 'standing') }} and {{ same('tests', 'standing', ['component', 'bid']) }}
    and tests.from_mw is not distinct from standing.from_mw
where tests.basis != 'unsubmitted'
