"""NYISO's market power mitigation, from bids to traced penalties."""

import os

__version__ = "0.2.0"

# Bids are confidential. Set here, these hold however the libraries are started.
os.environ["DAGSTER_DISABLE_TELEMETRY"] = "true"
os.environ["DBT_SEND_ANONYMOUS_USAGE_STATS"] = "false"
os.environ["DO_NOT_TRACK"] = "1"
os.environ["GX_ANALYTICS_ENABLED"] = "false"
