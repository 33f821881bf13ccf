"""The members' figures, drawn from the sizes that a design adopted."""
