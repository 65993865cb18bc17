models:
  - name: price_effects
    description: >-
      What each study's conduct cost load: the change in each zone's price times its load. Studies
      overlap, since MW priced out of the market are in both the conduct and the physical study, so their
      figures must not be added.
    config:
      meta:
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market, study, group_id, party_id, hour]
    columns:
      - {name: party_id, description: "Blank where the bids of several Market Parties were replaced together"}
      - {name: cost_to_load, description: "In dollars for the hour; blank if a price or a load is missing"}
      - {name: model_error, description: "The load-weighted mean error of the market model that day, in $/MWh; blank for the ISO's own study"}
      - {name: model_error_usd, description: "That error times the load: an effect smaller than this may be noise"}
      - {name: lacks, description: "Why the cost is blank"}
