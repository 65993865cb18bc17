-- 23.3.3.1: bids that the ISO found consistent with competitive behaviour.
select distinct
    determined.generator_id,
    determined.market,
    determined.hour,
    components.component
from {{ ref('determined_hours') }} as determined
inner join {{ ref('bid_components') }} as components on {{ covers('determined.component', 'components.component') }}
where determined.action = 'justify_bids'
