"""Variants and saved projects, and the pages that work a note."""
