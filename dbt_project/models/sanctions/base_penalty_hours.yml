models:
  - name: base_penalty_hours
    description: >-
      The MW and price of each Mitigated Hour. Withholding counts in the hours that fail both
      conduct and impact, and MW charged as physical withholding are not charged again as economic.
    config:
      meta:
        sections: [23.4.1, 23.4.3.2, 23.4.3.3.1, 23.4.3.3.1.1, 23.4.3.3.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [kind, party_id, subject, market, hour]
