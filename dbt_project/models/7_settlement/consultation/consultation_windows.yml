models:
  - name: consultation_windows
    description: >-
      Each chance that a Market Party would have to request consultation, on either ground. The first
      posting opens one, or for reliability mitigation the first notice. A later one opens another only if
      its dollars changed, and not because of a consultation.
    config:
      meta:
        sections: [23.3.3.3.1.1, 23.3.3.3.1.4.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id, ground, opened_on]
