models:
  - name: increasing_bids
    description: >-
      Candidates for the test of Section 23.4.7, which is not in our text: hours in which a generator bid
      higher in real time on MW scheduled day-ahead, while its Market Party held Virtual Load.
    config:
      meta:
        sections: [23.4.3.3.4]
        published: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, hour]
