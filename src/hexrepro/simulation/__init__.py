"""Lattice measurements. Never imports the theory, which is its check."""
