"""Students who work a course from its guide, in the guide's order and units.

Nothing here imports `calc`: these calculations are the independent measure of the marks.
Each course's module has `work(pencil, inputs)`, with the inputs by id and in their ids' units.
"""
