"""The files that hold measurements: shards, merged runs, and the archive of the full runs."""
