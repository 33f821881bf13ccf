"""The Django site and commands.

Private. Programs use the commands, routes and step ids of docs/reference.md.
"""
