"""A worksheet as a page, a PDF, a Word file, JSON and drawings, each in the active language."""
