"""Setting a shape on a lattice, by the rules of docs/domains.md. It needs no numba.

These rules are part of the stream: a change to them changes outcomes.
"""
