"""The public functions that need both theory and simulation, or that draw a picture."""
