"""Ranges of rolled sections and plates. Sizes are in mm, and properties in powers of cm."""
