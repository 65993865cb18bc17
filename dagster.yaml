# `dagster dev` reads this file when DAGSTER_HOME is unset. Bids are confidential.
telemetry:
  enabled: false
