"""Plain, slow code that follows the definitions: for checks and pictures."""
