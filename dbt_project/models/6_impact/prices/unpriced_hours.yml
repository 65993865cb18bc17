models:
  - name: unpriced_hours
    description: >-
      The hours for which a study has no prices, and what that means. One that the ISO's study omits had
      no change, nor had one with no bids or whose pass was forgone; any other is untestable.
    config:
      meta:
        sections: [23.3.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, audience, market, hour]
