models:
  - name: start_up_bids
    description: >-
      Each hour's start-up bid: the hourly one, else the standing curve read at the down time. A
      cold or unknown down time takes the curve's last point.
    config:
      meta:
        sections: [23.3.1.4.4.1, 23.3.1.4.4.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
