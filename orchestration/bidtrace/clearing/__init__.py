"""The market model: arrays in, prices out. It knows nothing of Dagster, dbt or the tariff."""
