"""Statistics on predictions and counts."""
