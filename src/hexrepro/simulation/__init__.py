"""Measuring crossing probabilities on a lattice. It never imports the theory, which checks it."""
