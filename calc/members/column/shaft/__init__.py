"""The three kinds of shaft, a file each, and the steps that they share."""
