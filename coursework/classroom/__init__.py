"""Accounts, rosters, assignments, submissions and reports."""
