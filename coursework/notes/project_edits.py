"""Saving an edit of a project, which another tab may have changed since the page was made."""

from urllib.parse import parse_qsl

from django.db import transaction
from django.http import QueryDict

from calc.worksheet import _
from coursework.notes.edits import Edit, merge
from coursework.notes.models import Project
from coursework.notes.parameters import TITLE_PAGE, NoteParameters, Reading, read_parameters
from coursework.notes.worked_note import WorkedNote, read_query, work_note, work_query

_MOST_UNANSWERED = 10


def save_edit(project: Project, post: QueryDict) -> WorkedNote:
    """Solving holds no lock, so it is done again if the project has changed meanwhile."""
    while True:
        worked = _work_edit(NoteParameters.of(project), post)
        if worked.errors.keys() & {"cipher", "variant"}:
            return worked
        with transaction.atomic():
            now = Project.objects.select_for_update().get(id=project.id)
            if now.changed == project.changed:
                worked.parameters.save(project)
                return worked
        project = now


def _work_edit(saved: NoteParameters, post: QueryDict) -> WorkedNote:
    course, was = saved.course, dict(parse_qsl(post.get("was")))
    if not was or was == saved.as_texts():
        return work_query(course, post)
    asked, _before = read_query(course, post)
    # The page's earlier requests, which got no answer but may have been saved.
    sent = [QueryDict(each) for each in post.getlist("was-sent")[-_MOST_UNANSWERED:]]
    seen = [was, *(read_query(course, each)[0].parameters.as_texts() for each in sent)]
    edits = _edits(asked.parameters.as_texts(), seen)
    texts, conflicts = merge(saved.as_texts(), edits)
    made = edits.keys() - conflicts.keys()
    texts["lang"] = asked.parameters.language
    merged = read_parameters(course, texts.items())
    errors, typed = merged.errors | asked.errors, {name: texts.get(name, "") for name in TITLE_PAGE}
    typed |= {name: text for name, text in asked.typed.items() if name in {*asked.errors, *made}}
    for name in conflicts.keys() - {"lang"}:
        errors[name] = _(
            "Another tab or device has changed this, so your “{text}” was not saved. "
            "Enter it again to replace what is here.",
            text=asked.typed.get(name) or "—",
        )
    # Undo takes back this page's edits, even those saved by an earlier request, and no others.
    undone = {name: text for name, text in texts.items() if name not in made}
    undone |= {name: text for name, text in was.items() if name in made}
    before = read_parameters(course, undone.items()).parameters
    return work_note(Reading(merged.parameters, errors, typed), before)


def _edits(now: dict[str, str], seen: list[dict[str, str]]) -> dict[str, Edit]:
    edits = {
        name: Edit(now.get(name, ""), {each.get(name, "") for each in seen})
        for name in set(now).union(*seen)
    }
    return {name: edit for name, edit in edits.items() if edit.seen != {edit.text}}
