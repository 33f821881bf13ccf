"""Logs that hold no name, address, link or typed value: only routes, times and where code failed."""

import logging
import traceback
from contextlib import suppress
from logging.handlers import RotatingFileHandler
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


class SharedFile(RotatingFileHandler):
    """Several processes write it, and Windows renames no file that one of them holds open."""

    def emit(self, record: logging.LogRecord) -> None:
        super().emit(record)
        if self.stream:
            self.stream.close()
            self.stream = None

    def doRollover(self) -> None:
        with suppress(OSError):  # The record is written all the same, and the next tries again.
            super().doRollover()


def configuration(data: Path) -> dict[str, Any]:
    """Errors go to the console, and requests to a file of bounded size."""
    requests = {
        "()": SharedFile,
        "filename": data / "requests.log",
        "encoding": "utf-8",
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
