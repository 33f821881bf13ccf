"""The calculations: pure Python, with no knowledge of Django or of any file format.

Private. Programs use the commands, routes and step ids of docs/reference.md.
"""
