"""The contents and chapters of a note, its summary and its references.

A template would take as long over these as all the rest of the page takes.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from html import escape

from django.utils.translation import gettext

from calc.worksheet import Text
from calc.worksheet.steps import Step
from coursework.documents.entries import (
    Choice,
    Entry,
    Folder,
    Grid,
    Illustration,
    Paragraph,
    Row,
    Section,
    Table,
    Working,
)
from coursework.documents.html.elements import Element, Parent
from coursework.documents.html.mathml import mathml
from coursework.documents.html.svg import drawn
from coursework.documents.labels import Label
from coursework.documents.outline import Outline
from coursework.documents.sentences import sides
from coursework.documents.status import cures, status_text
from coursework.documents.wording import capitalised, html, plain


@dataclass(frozen=True)
class Editing:
    """What a note has on the site and not in a file. All is by the step's id."""

    controls: Mapping[str, str] = field(default_factory=dict)  # as safe markup
    changed: Mapping[str, Step] = field(default_factory=dict)  # each as it was before the edit
    reassigned: Collection[str] = ()  # inputs whose control shows the variant's value
    attended: Collection[str] = ()  # steps that must not be folded away


def paper(outline: Outline, editing: Editing) -> Parent:
    writer = _Writer(outline, editing)
    sections = [
        _section(chapter.anchor, chapter.title, *map(writer.entry, chapter.entries))
        for chapter in outline.chapters
    ]
    sources = (
        f'<li id="source-{number}">{html(source.entry)}</li>'
        for number, source in enumerate(outline.sources, 1)
    )
    status = f"<p>{html(status_text(outline.worksheet))}</p>"
    checks = Parent("table", "", ' class="summary"', [Parent("tbody", "", "", [*writer.summary()])])
    sections += [
        _section("summary", gettext("Summary of checks"), status, checks),
        _section("references", gettext("References"), f"<ol>{''.join(sources)}</ol>"),
    ]
    return Parent("main", "main", ' class="paper"', sections)


def contents(outline: Outline) -> str:
    def item(anchor: str, title: Text | str, below: str = "", fails: bool = False) -> str:
        return f'<li{_classes(fails=fails)}><a href="#{anchor}">{html(title)}</a>{below}</li>'

    items = []
    for chapter in outline.chapters:
        below = "".join(item(section.anchor, section.title) for section in chapter.sections)
        items.append(
            item(chapter.anchor, chapter.title, below and f"<ol>{below}</ol>", chapter.fails)
        )
    items += (
        item("summary", gettext("Summary of checks")),
        item("references", gettext("References")),
    )
    title = gettext("Contents")
    return (
        '<nav id="contents" class="contents" aria-labelledby="contents-title">'
        f'<h2 id="contents-title">{title}</h2><ol>{"".join(items)}</ol></nav>'
    )


class _Writer:
    def __init__(self, outline: Outline, editing: Editing) -> None:
        self._outline, self._editing = outline, editing
        self._word_was = gettext("was")

    def entry(self, entry: Entry) -> Element:
        match entry:
            case Working():
                return self._working(entry)
            case Section():
                tag = f"h{entry.level + 1}"
                return f'<{tag} id="{entry.anchor}">{html(entry.title)}</{tag}>'
            case Choice():
                return self._choice(entry)
            case Row():
                return self._given(entry)
            case Table():
                return self._table(entry)
            case Folder():
                return self._folder(entry)
            case Grid():
                return _grid(entry)
            case Illustration():
                return _figure(entry)
            case Paragraph():
                heading = f"<b>{html(entry.heading)}</b> " if entry.heading else ""
                return f'<p class="{entry.kind}">{heading}{_linked(*entry.sentences)}</p>'

    def _step(self, tag: str, step: Step | None, parts: list[str], fails: bool = False) -> Parent:
        id = step.id if step else ""
        classes = _classes(step=True, changed=id in self._editing.changed, fails=fails)
        return Parent(tag, id, classes, parts)

    def _was(self, step: Step | None, tag: str = "span") -> str:
        old = step and self._editing.changed.get(step.id)
        return f' <{tag} class="was">{self._word_was} {html(old.result)}</{tag}>' if old else ""

    def _working(self, working: Working) -> Parent:
        step, joined = (*working.steps, None, None)[:2]
        parts = [f"<p{_id(joined)}>{_linked(working.sentence)}</p>"]
        if working.line:
            label = working.label
            number = f'<span class="label"{_anchor(label)}>({label.text})</span>' if label else ""
            equation = f'<div class="equation">{mathml(working.equation)}</div>'
            parts.append(f'<div class="formula">{equation}{number}</div>')
        if was := self._was(step, "p"):
            parts.append(was.lstrip())
        for row, text in working.explanations:
            parts.append(f'<p{_id(row.step)} class="legend">{_linked(text)}</p>')
        if (check := working.check) and check.fails:
            advice = cures(check, self._outline.worksheet)
            links = "".join(f' <a href="#{id}">{html(cure)}</a>' for id, cure in advice)
            verdict = gettext("The condition is not met.")
            parts.append(f'<p class="outcome">{verdict}{links}</p>')
        return self._step("div", step, parts, working.fails)

    def _choice(self, choice: Choice) -> Parent:
        step = choice.step
        parts = [f"<p{_id(choice.check)}>{_linked(*choice.sentences)}{self._was(step)}</p>"]
        if dropped := choice.dropped_trial:
            parts.append(f'<p class="remark">{html(dropped)}</p>')
        if control := self._editing.controls.get(step.id):
            parts.append(control)
        return self._step("div", step, parts)

    def _given(self, row: Row) -> str:
        if control := self._editing.controls.get(row.step.id):
            symbol = f" {html(row.symbol)} =" if row.symbol else ""
            content = f"{_name(row.step)}{symbol} {control}"
        else:
            content = capitalised(_linked(row.sentence))
        return self._step("p", row.step, []).around(content)

    def _table(self, table: Table) -> Parent:
        caption = _numbered(gettext("Table"), table.label) + _linked(table.caption)
        cites = not table.source
        rows = [self._row(row, cites) for row in table.rows if isinstance(row, Row)]
        parts = f"<caption>{caption}</caption>", Parent("tbody", "", "", rows)
        return Parent("table", table.label.anchor if table.label else "", ' class="listing"', parts)

    def _row(self, row: Row, cites: bool) -> str:
        step, editing = row.step, self._editing
        name = f"{_name(step)} {_linked(row.source)}" if cites and row.source else _name(step)
        if row.recalled:
            id, value = "", _linked(row.value)
        else:
            id, value = _id(step), editing.controls.get(step.id) or html(row.value)
        was = "" if step.id in editing.reassigned else self._was(step)
        return (
            f'<tr{id}{_classes(changed=step.id in editing.changed)}><th scope="row">{name}</th>'
            f'<td class="symbol">{html(row.symbol or "")}</td><td>{value}{was}</td></tr>'
        )

    def _folder(self, folder: Folder) -> Parent:
        opened = any(step.fails or step.id in self._editing.attended for step in folder.steps)
        title = f"<summary>{capitalised(html(folder.title))}</summary>"
        attributes = ' class="folder"' + " open" * opened
        return Parent(
            "details", folder.anchor, attributes, [title, *map(self.entry, folder.entries)]
        )

    def summary(self) -> Iterator[str]:
        for chapter in self._outline.chapters:
            if chapter.checks:
                title = html(chapter.title)
                yield f'<tr class="part"><th colspan="3" scope="colgroup">{title}</th></tr>'
            for check in chapter.checks:
                yield (
                    f"<tr{_classes(fails=check.fails, changed=check.id in self._editing.changed)}>"
                    f'<th scope="row"><a href="#{check.id}">{_name(check)}</a></th>'
                    f'<td><meter min="0" max="{check.limit:g}" value="{check.value:.4f}" '
                    f'aria-label="{escape(plain(check.label))}"></meter></td>'
                    f"<td>{html(sides(check))}</td></tr>"
                )


def _section(anchor: str, title: Text | str, *entries: Element) -> Parent:
    return Parent("section", anchor, "", [f"<h2>{html(title)}</h2>", *entries])


def _grid(grid: Grid) -> str:
    def row(cells: Sequence[object]) -> str:
        return "".join(f"<td>{'' if cell is None else _linked(cell)}</td>" for cell in cells)

    head = "".join(f'<th scope="col">{html(cell)}</th>' for cell in grid.head)
    caption = _numbered(gettext("Table"), grid.label) + html(grid.caption)
    rows = "".join(f"<tr>{row(cells)}</tr>" for cells in grid.rows)
    return (
        f'<div{_classes(grid=True, wide=grid.wide)} role="region" '
        f'aria-label="{escape(plain(grid.caption))}" tabindex="0"><table{_anchor(grid.label)}>'
        f"<caption>{caption}</caption><thead><tr>{head}</tr></thead>{rows}</table></div>"
    )


def _figure(figure: Illustration) -> Parent:
    caption = _numbered(gettext("Figure"), figure.label) + html(figure.caption)
    parts = drawn(figure, plain(figure.caption)), f"<figcaption>{caption}</figcaption>"
    return Parent("figure", figure.label.anchor if figure.label else "", "", parts)


def _linked(*texts: object) -> str:
    return " ".join([html(text, links=True) for text in texts])


def _name(step: Step) -> str:
    return capitalised(html(step.label))


def _numbered(word: str, label: Label | None) -> str:
    return f"{word} {label.text} – " if label else ""


def _id(step: Step | None) -> str:
    return f' id="{step.id}"' if step else ""


def _anchor(label: Label | None) -> str:
    return f' id="{label.anchor}"' if label else ""


def _classes(**applying: bool) -> str:
    names = " ".join([name for name, applies in applying.items() if applies])
    return f' class="{names}"' if names else ""
