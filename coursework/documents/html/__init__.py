"""The note and its blueprints for a browser."""
