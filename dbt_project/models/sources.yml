sources:
  - name: inputs
    description: What was loaded. dbt_project/inputs declares each kind's key and columns.
    schema: main
    tables:
      - name: agreed_levels
      - name: ancillary_bids
      - name: ancillary_prices
      - name: ancillary_schedules
      - name: area_thresholds
      - name: bids
      - name: commitment_data
      - name: constraints
      - name: consultations
      - name: cost_data
      - name: determinations
      - name: dispatch_intervals
      - name: fuel_blends
      - name: fuel_costs
      - name: fuel_prices
      - name: fuel_submissions
      - name: generators
      - name: impact_studies
      - name: imports
      - name: imposed_amounts
      - name: interface_flows
      - name: interfaces
      - name: lbmps
      - name: loads
      - name: lse_loads
      - name: new_capacity
      - name: outages
      - name: parameters
      - name: partial_hours
      - name: parties
      - name: penalty_history
      - name: schedules
      - name: tccs
      - name: transmission_operations
      - name: verifiable_costs
      - name: virtual_bids

  - name: run
    description: What the engine supplies.
    schema: main
    tables:
      - name: assessed_days
        description: The market days being assessed.
        config: {meta: {grain: [market_day], scaffold: true}}
        columns: [{name: market_day, data_type: date}]
      - name: days_in_view
        description: The days being assessed, and the days before them that the stage may read.
        config: {meta: {grain: [market_day], scaffold: true}}
        columns: [{name: market_day, data_type: date}]
      - name: earlier_penalties
        description: The penalties of earlier assessed days.
        config: {meta: {grain: [penalty_id]}}
        columns:
          - {name: market_day, data_type: date}
          - {name: penalty_id, data_type: varchar}
          - {name: party_id, data_type: varchar}
          - {name: market, data_type: varchar}
          - {name: kind, data_type: varchar}
          - {name: status, data_type: varchar}
