"""Continuum predictions. Never imports the simulation, which is its check."""
