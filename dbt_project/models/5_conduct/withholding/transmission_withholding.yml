models:
  - name: transmission_withholding
    description: >-
      A transmission facility is withheld if it was not operated as instructed, that added to congestion,
      and it was on no outage.
    config:
      meta:
        sections: [23.3.1.1.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [facility_id, hour]
