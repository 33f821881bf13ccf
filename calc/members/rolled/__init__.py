"""A beam and a column, each of one rolled I-section."""
