"""The column's figures, drawn from the sizes that were adopted."""
