"""A whole group's Word notes at once: from a ZIP to attempts, commented notes and grades."""
