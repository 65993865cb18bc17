bidtrace:
  target: workspace
  outputs:
    workspace:
      type: duckdb
      # A private database that bidtrace fills with views of the home's Parquet files.
      # To run dbt yourself, use `bidtrace dbt`.
      path: "{{ env_var('BIDTRACE_WORKSPACE', 'target/workspace.duckdb') }}"
      threads: 1
      disable_transactions: true
