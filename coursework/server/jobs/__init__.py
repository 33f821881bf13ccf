"""The one queue: every document is ordered, waits in line in the database, and is kept as a file."""
