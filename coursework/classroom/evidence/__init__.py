"""What speaks of another's work in a submission. It is for the instructor alone, who decides."""
