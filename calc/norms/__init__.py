"""The design codes: a clause is a function of quantities, and a table is a data file."""
