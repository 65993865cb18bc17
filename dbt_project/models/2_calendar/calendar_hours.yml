models:
  - name: calendar_hours
    description: >-
      Every hour of the days in view, with its place in the New York day.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [hour]
