"""The public functions that need both theory and simulation, or a picture."""
