"""Each guide's own symbols and terms."""
