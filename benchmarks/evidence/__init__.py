"""Evidence that the hashed colours behave as independent coins."""
