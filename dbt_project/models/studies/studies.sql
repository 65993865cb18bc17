with wanted as (
    select distinct
        market_day,
        market,
        study,
        group_id
    from {{ ref('studied_hours') }}
),

supplied as (
    select distinct
        market_day,
        market,
        study
    from {{ source('inputs', 'impact_studies') }}
)

select
    wanted.market_day,
    wanted.market,
    wanted.study,
    wanted.group_id,
    wanted.study || ':' || wanted.group_id as run,
    supplied.study is not null as is_supplied,
    supplied.study is null and not coalesce(passes.is_forgone, false) as needs_model
from wanted
left join supplied on {{ same('wanted', 'supplied', ['market_day', 'market', 'study']) }}
left join {{ ref('forgone_passes') }} as passes
    on {{ same('wanted', 'passes', ['market_day', 'market', 'group_id']) }} and wanted.study = 'conduct'
