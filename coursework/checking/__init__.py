"""A student's answers, typed into a form or sent as a file, and their marks."""
