"""Extrapolating a ladder, which is one shape at several sizes, to the continuum limit."""
