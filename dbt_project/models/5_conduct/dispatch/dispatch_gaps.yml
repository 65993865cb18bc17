models:
  - name: dispatch_gaps
    description: >-
      Real-time output beside dispatch: by interval where intervals are loaded for the hour, else from the
      hourly schedule and meter.
    config:
      meta:
        sections: [23.3.1.1.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, start]
