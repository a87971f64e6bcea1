"""Probabilities too small for direct sampling, by splitting. docs/rare_events.md has the method."""
