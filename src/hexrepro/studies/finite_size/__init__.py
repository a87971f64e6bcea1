"""Does the lattice converge to the predictions, and how fast?"""
