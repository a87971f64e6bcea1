"""The paper's printed numbers, each beside ours."""
