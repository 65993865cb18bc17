models:
  - name: start_up_bids
    description: >-
      Each hour's start-up bid: the hourly one, else the standing curve read at the down time. An unknown
      down time takes the curve's last point.
    config:
      meta:
        sections: [23.3.1.4.4.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
