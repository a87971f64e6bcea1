"""Reading a polygon's vertices from a file or a line of text."""
