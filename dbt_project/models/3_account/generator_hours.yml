models:
  - name: generator_hours
    description: >-
      The account of each generator, market and hour: what it could do, offered, was told to do and did.
      Every rule about the day reads these facts here.
    config:
      meta:
        published: true
        asset: levels
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
    columns:
      - {name: commitment, description: "Why it ran: economic, self, daru, sre or oom"}
      - {name: committed_by, description: "iso or self; blank if it was not scheduled"}
      - {name: excused_mw, description: "The most MW on excused outages at any moment; blank if the day's outages are not loaded"}
      - {name: available_mw, description: "Capability less the MW known to be excused"}
      - {name: offered_mw, description: "The lower of the upper limit and the highest MW that the bid prices or commits"}
      - {name: self_scheduled_mw, description: "The scheduled MW that were not taken on the bid's price"}
      - {name: scheduled_mw, description: "Negative for a withdrawal; blank if unknown"}
      - {name: day_ahead_mw, description: "In real time, the day-ahead schedule"}
      - {name: delivered_mw, description: "In real time, the metered output, else the schedule"}
      - {name: withdrawn_mw, description: "The MW taken from the grid, as a positive number"}
      - {name: started, description: "Its run began with a start in this hour"}
      - {name: is_counted_start, description: "A guarantee covers that start: in real time it is beyond the day-ahead ones, and gave output"}
      - {name: down_hours, description: "At a start, the hours since it last ran; blank if that is not known"}
      - {name: run_from, description: "The first hour of its run; blank if it was off, or the run began on an earlier day"}
      - {name: is_recorded, description: "The hour has a bid or a schedule"}
