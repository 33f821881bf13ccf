"""A backup is a ZIP of an SQLite database and the stored files that it names.

It has that form whichever database it is of, so it also moves a site from one to the other.
"""
