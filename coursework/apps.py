from django.apps import AppConfig


class Commands(AppConfig):
    name, label = "coursework", "zapyska"


class Notes(AppConfig):
    """Released databases know its tables and migrations by this label."""

    name, label = "coursework.notes", "coursework"
