"""``report.pdf`` and the verdict in words."""
