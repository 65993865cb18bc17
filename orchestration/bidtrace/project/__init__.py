"""What the dbt project declares, read without starting dbt."""
