"""Groups, assignments and submitted work, and a student's own check of their answers."""
