"""Shapes, lattices and crossing events: the terms that theory and simulation share."""
