"""What lies on the girders: a steel deck, and one or two tiers of rolled beams.

The steps follow the guide of the course `platform`; a docstring names that of `grid` where it is meant.
In the note's order they are `bay`, `materials`, `deck`, `loads`, `deck_beam` and `beam_joint`.
A course takes either `single_layout`, with one tier of beams, or `compared_layouts`, which weighs
that against two tiers. Both hand on a `designed_floor.Floor`.
"""
