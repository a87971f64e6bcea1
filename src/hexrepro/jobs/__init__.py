"""The workflow's jobs: what they compute, what they cost, and when they are out of date."""
