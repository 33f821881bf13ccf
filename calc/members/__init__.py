"""Members and joints. Each is written once, and never asks which course is running."""
