"""The paper's three figures of results."""
