"""A tie of two angles, and its three kinds of joint to a gusset."""
