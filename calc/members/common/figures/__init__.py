"""Figures that several members use."""
