"""How like each mention is to each target, in points. A row is a mention, and a column a target."""

from collections.abc import Hashable, Mapping, Sequence
from functools import cache, cached_property

import numpy as np

from calc.marking.graph import Numbers
from calc.marking.matching import features
from calc.marking.matching.features import BINS, bags, blurred, digits_bin, equal, overlap
from calc.marking.matching.mentions import Mention
from calc.marking.matching.targets import Target, Wording
from calc.worksheet import Amount, Option

NEVER = -50.0
_PROPERTIES_WITHIN = 25  # mentions after a profile


def profile_in(mention: Mention, target: Target) -> str | None:
    field = target.step.field
    found = map(field.find, mention.names) if isinstance(field, Option) else ()
    return next(filter(None, found), None)


@cache
def _properties(profile: Hashable) -> frozenset[int]:
    values = (getattr(profile, name) for name in dir(profile) if not name.startswith("_"))
    return frozenset(digits_bin(each) for each in values if isinstance(each, float))


class Likeness:
    def __init__(
        self,
        mentions: Sequence[Mention],
        targets: Sequence[Target],
        wording: Wording,
        headings: Mapping[str, str],
    ) -> None:
        self.mentions, self.targets, self.wording, self.headings = (
            mentions,
            targets,
            wording,
            headings,
        )

    def _rows(self, values: Sequence[object]) -> Numbers:
        return np.array(values, float)[:, None]

    def _columns(self, values: Sequence[object]) -> Numbers:
        return np.array(values, float)[None, :]

    @cached_property
    def is_size(self) -> Numbers:
        return self._columns([each.step.kind == "choice" for each in self.targets])

    @cached_property
    def _is_adopted(self) -> Numbers:
        return self._columns([each.is_adopted for each in self.targets])

    @cached_property
    def points(self) -> Numbers:
        """By all but their order."""
        numbers = self._values() + self._operands() + self._symbols() + self._units()
        named = self._rows([bool(each.names) for each in self.mentions])
        listed = self._columns([isinstance(each.step.value, str) for each in self.targets])
        found: Numbers = np.where(named + listed > 0, self._profiles(), numbers)
        return found + self._words() + self._adoption()

    # Values.

    @cached_property
    def _has_unit(self) -> Numbers:
        return self._rows([bool(each.figure and each.figure.unit) for each in self.mentions])

    @cached_property
    def _same_dimension(self) -> Numbers:
        ours = [m.figure.unit.dimension if m.figure and m.figure.unit else 0 for m in self.mentions]
        return equal(ours, [each.shown.unit.dimension for each in self.targets])

    @cached_property
    def decades(self) -> Numbers:
        """By how many the figure is above the step's value. Without a unit, it is taken in the step's."""
        figures = [each.figure for each in self.mentions]
        ours = self._rows([abs(f.number) if f else 1 for f in figures])
        theirs = self._columns(
            [abs(v) if isinstance(v := t.shown.value, float | int) else 1 for t in self.targets]
        )
        shift = self._rows([f.unit.exponent if f and f.unit else 0 for f in figures])
        shift = shift - self._columns([each.shown.unit.exponent for each in self.targets])
        found: Numbers = np.log10(ours + 1e-12) - np.log10(theirs + 1e-12)
        return found + shift * self._has_unit * self._same_dimension

    @cached_property
    def _room(self) -> Numbers:
        """In decades: 1 %, or the figure's own last digit."""
        figures = (each.figure for each in self.mentions)
        share = [
            0.6 * f.last_place / abs(f.number) if f and f.number and not f.one_in else 0
            for f in figures
        ]
        return np.log10(1 + np.clip(self._rows(share), 0.01, 0.04))

    @cached_property
    def same_digits(self) -> Numbers:
        return (np.abs(self.decades - np.round(self.decades)) <= self._room).astype(float)

    @cached_property
    def same_value(self) -> Numbers:
        """The unit is taken on trust where none is written."""
        of_size = self._columns([bool(each.shown.unit.dimension) for each in self.targets])
        loose = (1 - self._has_unit * self._same_dimension) * of_size * (np.abs(self.decades) < 4.5)
        return self.same_digits * np.maximum(np.abs(self.decades) < 0.5, loose)

    def _values(self) -> Numbers:
        figures = (each.figure for each in self.mentions)
        digits = self._rows(
            [
                len(f"{abs(f.number):.6e}"[:8].replace(".", "").rstrip("0")) if f else 0
                for f in figures
            ]
        )
        telling = np.interp(digits, (1, 2, 3), (1.2, 2.2, 3.2))
        apart = np.abs(self.decades) * np.where(
            self._has_unit + (1 - self._dimensional) > 0, 1, 0.4
        )
        differs = -np.interp(apart, (0, 0.05, 0.3, 1.2), (-0.3, 0.6, 1.4, 3.5))
        worked = np.where(
            self.same_value, telling, np.where(self.same_digits, telling / 3, differs)
        )
        # A size is the student's own, and only has to be of the right order.
        size = np.where(
            self.same_value, 1.0, -np.interp(apart, (0, 0.3, 0.6, 1), (-0.5, 0, 2.5, 12))
        )
        return np.where(self.is_size, size + NEVER * self._out_of_range(), worked)

    @cached_property
    def _dimensional(self) -> Numbers:
        return self._columns([bool(each.shown.unit.dimension) for each in self.targets])

    def _out_of_range(self) -> Numbers:
        """A fraction for a count, or a size that is not on its list."""
        numbers = np.array([each.figure.number if each.figure else 0 for each in self.mentions])
        found = np.zeros((len(self.mentions), len(self.targets)))
        for j, target in enumerate(self.targets):
            field = target.step.field
            if isinstance(field, Amount) and field.listed_only:
                found[:, j] = ~np.isin(
                    numbers, [*field.sizes, *(each / 10 for each in field.sizes)]
                )
            elif isinstance(field, Amount) and field.whole:
                found[:, j] = numbers % 1 > 0
        return found

    def _units(self) -> Numbers:
        other = np.where(self.same_digits * self._dimensional, -2.5, -8)
        with_unit = np.where(self._same_dimension, 0.8 * self._dimensional, other)
        one_in = self._rows([bool(each.figure and each.figure.one_in) for each in self.mentions])
        without = 0.4 - 1.4 * self._dimensional + NEVER * one_in * self._dimensional
        return np.where(self._has_unit, with_unit, without)

    # Operands.

    @cached_property
    def put_in(self) -> Numbers:
        """The digits of the numbers in each mention's arithmetic."""
        return bags([map(digits_bin, each.operands) for each in self.mentions], BINS)

    @cached_property
    def explained(self) -> Numbers:
        """The share of a mention's operands that the target accounts for."""
        theirs = [
            [*t.leaves, *(each for leaf in t.leaves for each in t.behind(leaf))]
            for t in self.targets
        ]
        deep = blurred(bags([[digits_bin(leaf.number) for leaf in row] for row in theirs], BINS))
        weighed = self.put_in * self._rarity
        found: Numbers = weighed @ deep.T / np.maximum(weighed.sum(axis=1, keepdims=True), 1e-9)
        return found

    @cached_property
    def _needed(self) -> Numbers:
        return bags([[digits_bin(leaf.number) for leaf in t.leaves] for t in self.targets], BINS)

    @cached_property
    def _rarity(self) -> Numbers:
        """Ones and twos tell little; a number that few steps use tells much."""
        found: Numbers = np.clip(3 / np.sqrt(blurred(self._needed).sum(axis=0) + 4), 0.2, 1)
        found[0] = 0.05
        return found

    def _operands(self) -> Numbers:
        weighed = self._needed * self._rarity
        shared = blurred(self.put_in) @ weighed.T
        used = shared / np.maximum(weighed.sum(axis=1), 1e-9)
        points = (4.2 * self.explained + 2.3 * used) * np.clip(0.45 + shared / 3, 0, 1.15) - 1.8
        formulas = [
            features.letters_in(m.statement.formula if m.statement else "") for m in self.mentions
        ]
        letters = overlap(formulas, [each.letters for each in self.targets])
        points += (2.4 * letters - 1) * self._rows(list(map(bool, formulas)))
        is_worked = self._columns([bool(each.leaves) for each in self.targets])
        is_read = self._columns([each.step.kind == "lookup" for each in self.targets])
        has_work = self._rows([bool(each.operands) for each in self.mentions])
        without = np.where(is_worked * (1 - is_read) * (1 - self._is_adopted), -1.2, 0.3)
        # The line of a rounded step ends in the number before rounding.
        inexact = np.abs(self.decades - np.round(self.decades)) > 1e-6
        is_line = np.maximum(has_work, self._rows(list(map(bool, formulas))))
        unrounded = (
            NEVER * is_line * inexact * self._is_adopted * (1 - self.is_size * (1 - has_work))
        )
        return np.where(has_work, np.where(is_worked, points, -3), without) + unrounded

    # Names.

    @cached_property
    def same_symbol(self) -> Numbers:
        ours = [features.name_in_note(each.symbol) for each in self.mentions]
        return equal(ours, [each.name for each in self.targets])

    def _symbols(self) -> Numbers:
        ours = [features.name_in_note(each.symbol.strip("?")) for each in self.mentions]
        theirs = [each.name for each in self.targets]
        letter = equal([n.letter for n in ours], [n.letter for n in theirs])
        akin = equal([n.letter[:1].lower() for n in ours], [n.letter[:1].lower() for n in theirs])
        subscript = equal([n.subscript for n in ours], [n.subscript for n in theirs])
        partly = overlap([set(n.subscript) for n in ours], [set(n.subscript) for n in theirs])
        both = self._rows([bool(n.subscript) for n in ours]) * self._columns(
            [bool(n.subscript) for n in theirs]
        )
        after = np.where(subscript, 1.2 + 0.6 * both, both * (1.8 * partly - 0.7))
        points = np.where(letter, 1.5 + after, np.where(akin, after / 2, -2))
        named = self._rows([bool(n.letter) for n in ours]) * self._columns(
            [bool(n.letter) for n in theirs]
        )
        # A number in running text is a size, or nothing.
        in_prose = self._rows([each.is_prose for each in self.mentions]) * (1 - self._is_adopted)
        found: Numbers = points * named - 2.5 * in_prose
        return found

    def _words(self) -> Numbers:
        steps = (each.step for each in self.targets)
        theirs = [
            features.stems(
                " ".join(
                    self.wording(text)
                    for text in (step.label, step.kind != "choice" and step.text)
                    if text
                )
            )
            for step in steps
        ]
        leads = overlap([features.stems(each.lead) for each in self.mentions], theirs)
        ours = [features.stems(each.heading) for each in self.mentions]
        headings = overlap(
            ours, [features.stems(self.headings.get(t.id, "")) for t in self.targets]
        )
        in_prose = self._rows([each.is_prose for each in self.mentions])
        return leads * (2.2 + 2 * in_prose) + 1.2 * headings

    def _adoption(self) -> Numbers:
        adopts = self._rows([each.adopts and not each.operands for each in self.mentions])
        return adopts * (1.6 * self._is_adopted - 0.3)

    def _profiles(self) -> Numbers:
        """A profile is known by its name, and by its properties in the lines that follow."""
        found = np.full((len(self.mentions), len(self.targets)), NEVER)
        fields = [
            (j, target, field, list(field.items))
            for j, target in enumerate(self.targets)
            if isinstance(field := target.step.field, Option) and field.spellings
        ]
        for i, mention in enumerate(self.mentions):
            near = self._digits_after(i) if mention.names else set()
            for j, target, field, names in fields if mention.names else ():
                if name := profile_in(mention, target):
                    properties = _properties(field.items[name])
                    shown = len(properties & near) / max(len(properties), 1)
                    far = abs(names.index(name) - names.index(str(target.step.value))) / len(names)
                    found[i, j] = 2.6 + 2 * shown + 0.6 * (not far) - 2 * far
        return found

    def _digits_after(self, place: int) -> set[int]:
        after = self.mentions[place + 1 : place + _PROPERTIES_WITHIN]
        figures = (each.figure.number for each in after if each.figure)
        numbers = (*figures, *(number for each in after for number in each.operands))
        return {(digits_bin(number) + shift) % BINS for number in numbers for shift in (-1, 0, 1)}
