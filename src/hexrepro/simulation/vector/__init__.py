"""Lanes, look-ups and compilation. None of it knows percolation."""
