"""From a ladder of sizes to the continuum limit."""
