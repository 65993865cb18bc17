bidtrace:
  target: workspace
  outputs:
    workspace:
      type: duckdb
      # A private database, in memory, that the engine fills with views of the home's Parquet files.
      path: "{{ env_var('BIDTRACE_WORKSPACE', 'target/workspace.duckdb') }}"
      threads: 1
      settings:
        TimeZone: UTC
