models:
  - name: dispatch_gaps
    description: >-
      Real-time output beside dispatch: by interval where intervals are loaded for the hour, else
      from the hourly schedule and meter.
    config:
      meta:
        sections: [23.3.1.1.1.2, 23.3.1.3.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, start]
