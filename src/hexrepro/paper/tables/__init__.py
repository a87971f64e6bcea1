"""The paper's three tables, and the headline numbers as macros."""
