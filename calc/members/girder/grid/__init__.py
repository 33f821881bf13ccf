"""The steps that the grid guide makes its own way. Numbers here are that guide's."""
