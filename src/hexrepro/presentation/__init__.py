"""Tools for tables, figures and reports."""
