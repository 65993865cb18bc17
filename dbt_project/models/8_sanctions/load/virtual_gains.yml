models:
  - name: virtual_gains
    description: >-
      What Virtual Load gained in the hours in which an increased real-time bid failed its test. A failed
      hour is charged once its generator's right to such bids is revoked, from that day or a later one.
    config:
      meta:
        sections: [23.4.3.3.4]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [party_id, zone, hour]
    columns:
      - {name: gain, description: "Virtual Load times the rise of the real-time LBMP over the day-ahead one"}
