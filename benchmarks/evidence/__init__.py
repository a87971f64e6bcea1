"""Evidence that the hashed colours behave as fair, independent coins."""
