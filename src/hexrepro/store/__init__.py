"""Shards, their files and the archive: one mechanism for counts and replicas."""
