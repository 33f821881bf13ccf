"""The page of code clauses, made from the citations of the steps in a seeded sample of notes."""

import re
from collections import defaultdict

from calc.courses import COURSES
from calc.norms import documents
from tests.variants import ROOT, notes_of

PAGE = ROOT / "docs" / "clauses.md"
CODES = (
    documents.DBN,
    documents.DBN_LOADS,
    documents.DBN_RELIABILITY,
    documents.DSTU_DEFLECTIONS,
    documents.SNIP,
)
HEAD = """# Code clauses covered

`scripts/clauses` writes this page from the citations that the steps carry. A step whose guide names no
clause cites the guide, and is not listed. † marks figures that are [unconfirmed](sources.md).
"""


def _in_order(place):
    return [f"{part:0>4}" for part in re.findall(r"\d+|[^\d.]+", place)]


def page():
    found = {code: defaultdict(lambda: (set(), {})) for code in CODES}
    for course in COURSES.values():
        for step in (step for note in notes_of(course) for step in note.steps.values()):
            if (cited := step.citation) and cited.source in found and cited.place:
                ids, courses = found[cited.source][
                    cited.place.message.format(**cited.place.arguments)
                ]
                # The rows on either side of an interpolation are one reading.
                id = re.sub(r"_(\d00|\d[248]0|low|high)$", "", step.id)
                ids.add(f"`{id}`" + "†" * cited.unconfirmed)
                courses[f"`{course.id}`"] = None
    text = HEAD
    for code, places in found.items():
        if places:
            text += (
                f"\n## {code.short.message}\n\n| place | steps | courses |\n| --- | --- | --- |\n"
            )
        for place in sorted(places, key=_in_order):
            ids, courses = places[place]
            text += f"| {place} | {', '.join(sorted(ids))} | {', '.join(courses)} |\n"
    return text
