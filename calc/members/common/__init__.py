"""Steps and figures that several members use."""
