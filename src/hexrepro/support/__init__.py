"""Helpers that know nothing of percolation: error messages, and reading and writing files."""
