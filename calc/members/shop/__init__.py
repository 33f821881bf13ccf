"""Members as they are made and erected: their parts, and their views for the drawing sheets."""
