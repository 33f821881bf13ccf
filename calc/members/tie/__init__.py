"""A tie of two angles and its three joints to a gusset: problems 1, 4, 5 and 6 of Bannikov's guide.

They are worked in the order `sizing`, `welds` (with `weld_limits`), `bolts`, `friction`.
"""
