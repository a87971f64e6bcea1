"""What goes beyond the paper: a folder for each study, listed in `registry`."""
