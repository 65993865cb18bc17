# `dagster dev` reads this file when DAGSTER_HOME is unset. It then shows the default home's runs.
storage:
  sqlite:
    base_dir: bidtrace-home/dagster
# Bids are confidential.
telemetry:
  enabled: false
# A home has one writer at a time.
concurrency:
  runs:
    max_concurrent_runs: 1
