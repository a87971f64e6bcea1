"""Reading a polygon's vertices from a file, from a line of text, or from a library's object."""
