"""A whole floor: its materials, masses, plan and erection nodes."""
