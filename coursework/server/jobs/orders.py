"""What a document is made from."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.utils import timezone, translation
from django.utils.crypto import salted_hmac
from django.utils.module_loading import import_string

from coursework.server.version import build_digest


@dataclass(frozen=True)
class Order:
    maker: str  # the full name of a function that uses no database
    arguments: dict[str, Any]  # JSON
    language: str

    @classmethod
    def of(cls, maker: Callable[..., bytes], language: str, /, **arguments: object) -> Order:
        return cls(f"{maker.__module__}.{maker.__name__}", arguments, language)

    @classmethod
    def read(cls, text: str) -> Order:
        return cls(*json.loads(text))

    @property
    def text(self) -> str:
        return json.dumps([self.maker, self.arguments, self.language])

    @cached_property
    def key(self) -> str:
        """The same for orders that give the same file. The year counts, as a title page has it."""
        whole = [build_digest(), timezone.localdate().year, self.maker, self.language]
        text = json.dumps([*whole, self.arguments], sort_keys=True)
        return salted_hmac("order", text, algorithm="sha256").hexdigest()

    def make(self) -> bytes:
        with translation.override(self.language):
            return bytes(import_string(self.maker)(**self.arguments))
