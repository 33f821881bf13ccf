"""Formulas and drawings laid out as text runs and strokes, for any format."""
