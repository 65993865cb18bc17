sources:
  - name: market_model
    description: What the market model computes, between the conduct tests and the impact tests.
    schema: main
    tables:
      - name: model_prices
        description: The model's prices as offered, under each counterfactual, and with no sight of posted prices.
        config:
          meta:
            stage: clearing
            sections: [23.3.2.2.2]
            grain: [market, hour, location, run]
            published: true
            asset: impact
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: hour, data_type: timestamptz}
          - {name: location, data_type: varchar, description: "A zone, or NYCA where the model has one node"}
          - {name: run, data_type: varchar, description: "as_offered, backcast, or the name of a counterfactual"}
          - {name: lbmp, data_type: "decimal(18,2)", description: "The model's price in $/MWh"}
          - {name: posted_lbmp, data_type: "decimal(18,6)", description: "The posted price there"}
      - name: model_ancillary_prices
        description: The model's reserve and regulation prices, for each product that has a requirement.
        config:
          meta:
            stage: clearing
            sections: [23.3.2.2.2]
            grain: [market, hour, location, product, run]
            published: true
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: hour, data_type: timestamptz}
          - {name: location, data_type: varchar}
          - {name: product, data_type: varchar}
          - {name: run, data_type: varchar}
          - {name: price, data_type: "decimal(18,2)", description: "In $/MW; regulation includes its expected movement"}
      - name: model_runs
        description: Each run of the model that was wanted, how it was set up, and whether it was solved.
        config:
          meta:
            stage: clearing
            sections: [23.3.2.2.2]
            grain: [market_day, market, run]
            published: true
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: run, data_type: varchar}
          - {name: status, data_type: varchar, description: "solved, missing_input, solver_limit or solver_failed"}
          - {name: detail, data_type: varchar, description: "Why it was not solved"}
          - {name: mode, data_type: varchar, description: "relaxed or integer"}
          - {name: options, data_type: varchar, description: "The model's parameters"}
          - {name: solver, data_type: varchar}
          - {name: generators, data_type: integer}
          - {name: zones, data_type: integer}
          - {name: hours, data_type: integer}
          - {name: changed_bids, data_type: integer, description: "The rows of counterfactual_bids that the run applied"}
          - {name: cost_usd, data_type: "decimal(18,2)", description: "The cost as bid of the solution"}
          - {name: lower_bound_usd, data_type: "decimal(18,2)", description: "No solution costs less"}
      - name: model_demand
        description: The demand that each run met, and the parts that it was made of.
        config:
          meta:
            stage: clearing
            sections: [23.3.2.2.2]
            grain: [market, hour, location, run]
            published: true
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: hour, data_type: timestamptz}
          - {name: location, data_type: varchar}
          - {name: run, data_type: varchar}
          - {name: load_mw, data_type: "decimal(18,2)"}
          - {name: net_import_mw, data_type: "decimal(18,2)"}
          - {name: shift_mw, data_type: "decimal(18,2)", description: "Added to demand: the backcast's fitted term, or what anchors the other runs to posted prices"}
          - {name: shortage_mw, data_type: "decimal(18,2)", description: "Demand not met; negative in a surplus"}
      - name: model_flows
        description: The flow on each interface, and its shadow price.
        config:
          meta:
            stage: clearing
            sections: [23.3.2.2.2]
            grain: [market, hour, interface, run]
            published: true
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: hour, data_type: timestamptz}
          - {name: interface, data_type: varchar}
          - {name: run, data_type: varchar}
          - {name: flow_mw, data_type: "decimal(18,2)"}
          - {name: shadow_price, data_type: "decimal(18,2)", description: "In $/MWh; negative if the reverse limit binds"}
      - name: model_marginal_bids
        description: The bids that set each run's prices.
        config:
          meta:
            stage: clearing
            sections: [23.3.2.2.2]
            grain: [market, hour, run, generator_id]
            published: true
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: hour, data_type: timestamptz}
          - {name: run, data_type: varchar}
          - {name: generator_id, data_type: varchar}
          - {name: location, data_type: varchar}
          - {name: component, data_type: varchar, description: "incremental for a step at the price, min_gen for a generator committed in part"}
          - {name: price, data_type: "decimal(18,2)", description: "The step's price"}
          - {name: dispatch_mw, data_type: "decimal(18,2)"}
