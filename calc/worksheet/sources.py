"""Documents that steps cite. A note's list of references is made from its citations."""
# ruff: noqa: B019

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from calc.worksheet.text import Text, _


@dataclass(frozen=True, eq=False)
class Source:
    """Each is a constant, so the citations that are kept of it hold nothing alive."""

    short: Text
    entry: Text

    def whole(self) -> Citation:
        return Citation(self, None)

    @cache
    def table(self, number: str) -> Citation:
        return Citation(self, _("table {number}", number=number))

    @cache
    def appendix(self, number: str) -> Citation:
        return Citation(self, _("appendix {number}", number=number))

    @cache
    def formula(self, number: str) -> Citation:
        return Citation(self, _("formula ({number})", number=number))

    @cache
    def clause(self, number: str) -> Citation:
        return Citation(self, _("§\u00a0{number}", number=number))

    @cache
    def problem(self, number: int, step: int) -> Citation:
        return Citation(self, _("problem {number}, item {step}", number=number, step=step))


@dataclass(frozen=True, slots=True)
class Citation:
    source: Source
    place: Text | None
    # The figure was recalled and not confirmed against the source. Every view says so.
    unconfirmed: bool = False
