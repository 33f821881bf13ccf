"""What lies on the girders: a steel deck, and one or two tiers of rolled beams.

The steps follow the guide of the course `platform`; a docstring names that of `grid` where it is meant.
In the note's order they are `bay`, `materials`, `deck`, `loads`, `deck_beam` and `beam_joint`.
`normal` makes a floor of one tier from them, and `layouts` compares that with one of two.
Either hands on a `framing.Floor`.
"""
