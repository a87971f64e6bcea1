"""Tools for writing vector code with numba. They know nothing of percolation."""
