bidtrace:
  target: workspace
  outputs:
    workspace:
      type: duckdb
      # A private database that bidtrace fills with views of the home's Parquet files.
      # To run dbt yourself, use `bidtrace dbt`.
      path: "{{ env_var('BIDTRACE_WORKSPACE', 'target/workspace.duckdb') }}"
      # DuckDB has its own threads. With a second here, one model's SQL runs while dbt prepares the next.
      threads: 2
      disable_transactions: true
