"""Logs that hold no name, address, link or typed value: only routes, times and where code failed."""

import logging
import traceback
from pathlib import Path
from typing import Any

OURS = "zapyska"


class Impersonal(logging.Formatter):
    """A library's arguments and an exception's text may hold anything, so they are left out."""

    def format(self, record: logging.LogRecord) -> str:
        message = record.getMessage() if record.name == OURS else f"{record.module}:{record.lineno}"
        lines = [f"{self.formatTime(record)} {record.levelname} {record.name} {message}"]
        if record.exc_info and record.exc_info[0]:
            lines += [
                "".join(traceback.format_tb(record.exc_info[2])) + record.exc_info[0].__name__
            ]
        return "\n".join(lines)


def configuration(data: Path) -> dict[str, Any]:
    """Errors go to the console, and requests to a file of bounded size."""
    requests = {
        "class": "logging.handlers.RotatingFileHandler",
        "filename": data / "requests.log",
        **{"maxBytes": 5 * 2**20, "backupCount": 2, "delay": True, "formatter": "impersonal"},
    }
    errors = {"class": "logging.StreamHandler", "level": "ERROR", "formatter": "impersonal"}
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"impersonal": {"()": Impersonal}},
        "handlers": {"errors": errors, "requests": requests},
        "root": {"handlers": ["errors"]},
        "loggers": {
            OURS: {"handlers": ["requests"], "level": "INFO"},
            "django": {"handlers": []},
        },
    }
