models:
  - name: physical_withholding
    description: >-
      A generator may withhold 10 percent of its capability or 100 MW, and a Market Party with its
      affiliates 5 percent or 200 MW; the MW are halved while an area is constrained. Capability that was
      not bid counts only where outage data is loaded for the day.
    config:
      meta:
        sections: [23.3.1.1, 23.3.1.1.1, 23.3.1.1.1.1]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
    columns:
      - {name: unbid_mw, description: "Capability less the MW offered"}
      - {name: excused_mw, description: "Blank if the day's outages are not loaded"}
      - {name: economic_mw, description: "The MW priced out of the market; blank if a bid for unscheduled MW is untestable"}
      - {name: withheld_mw, description: "MW that were available and neither offered, scheduled nor delivered, plus economic_mw; blank if unknown"}
      - {name: generator_limit_mw, description: "The most that the generator may withhold"}
      - {name: party_limit_mw, description: "The most that the Market Party and its affiliates may withhold across the state"}
