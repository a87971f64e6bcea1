"""Reading config.yaml as people type it."""
