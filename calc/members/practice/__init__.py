"""Short problems of a practical class. Each has its own data, and stands alone."""
