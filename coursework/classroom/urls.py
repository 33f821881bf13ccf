from collections.abc import Callable
from typing import Any

from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import LogoutView
from django.urls import URLPattern, path
from django.views.decorators.cache import never_cache

from coursework.classroom.access import keeping_forms
from coursework.classroom.batches import views as batches
from coursework.classroom.models import Assignment, Group, Student, Table
from coursework.classroom.views import (
    assignments,
    bundles,
    commented_notes,
    evidence,
    groups,
    handing_in,
    imports,
    reviews,
    signing_in,
    variant_changes,
    variant_tables,
    works,
)


def _private(route: str, view: Callable[..., Any], name: str, **arguments: object) -> URLPattern:
    return path(route, never_cache(keeping_forms(view)), arguments, name)


def _teaching(route: str, view: Callable[..., Any], name: str, **arguments: object) -> URLPattern:
    guarded = keeping_forms(login_required(view), teaching=True)
    return path(f"teach/{route}", never_cache(guarded), arguments, name)


_BATCH = "assignments/<uuid:id>/notes/<uuid:batch_id>/"

urlpatterns = [
    _private("sign-in/", signing_in.SignIn.as_view(), "sign_in"),
    _private("sign-out/", LogoutView.as_view(next_page="home"), "sign_out"),
    _private("invitation/<slug:token>/", signing_in.Invited.as_view(), "invitation"),
    _private("join/<slug:token>/", signing_in.join, "join"),
    _private("work/", works.works, "works"),
    _private("work/<uuid:id>/", works.work, "work"),
    _private("work/<uuid:id>/hand-in/", handing_in.hand_in, "hand_in"),
    _private("work/<uuid:id>/attachment", handing_in.attachment, "work_attachment"),
    _private("work/<uuid:id>/commented.docx", commented_notes.of_work, "commented_work"),
    _private("work/<uuid:id>/note.<slug:format>", works.note, "work_note"),
    _private("work/<uuid:id>/sheets.<slug:format>", works.note, "work_blueprints", stem="sheets"),
    _private("submissions/<uuid:id>/", reviews.submission, "submission"),
    _private("submissions/<uuid:id>/attachment", reviews.attachment, "attachment"),
    _teaching("", groups.home, "groups"),
    _teaching("site/", groups.site, "site"),
    _teaching("import/", imports.ImportRoster.as_view(), "import"),
    _teaching("variants/", variant_changes.changes, "variant_changes"),
    _teaching("groups/<uuid:id>/", groups.group, "group"),
    _teaching("groups/<uuid:id>/links/", groups.links, "links"),
    _teaching("groups/<uuid:group_id>/assign/", assignments.NewAssignment.as_view(), "assign"),
    _teaching("groups/<uuid:id>/delete/", groups.delete, "delete_group", model=Group),
    _teaching("students/<uuid:id>/", groups.ChangeStudent.as_view(), "student"),
    _teaching("students/<uuid:id>/delete/", groups.delete, "delete_student", model=Student),
    _teaching("assignments/<uuid:id>/", assignments.board, "board"),
    _teaching(
        "assignments/<uuid:id>/change/", assignments.ChangeAssignment.as_view(), "change_assignment"
    ),
    _teaching(
        "assignments/<uuid:id>/delete/", groups.delete, "delete_assignment", model=Assignment
    ),
    _teaching("assignments/<uuid:id>/gradebook.<slug:format>", assignments.gradebook, "gradebook"),
    _teaching("assignments/<uuid:id>/keys-<int:first>.pdf", assignments.group_keys, "keys"),
    _teaching("assignments/<uuid:id>/keys-<int:first>.print", assignments.group_keys, "keys_print"),
    _teaching("assignments/<uuid:id>/bundle/", bundles.begin, "begin_bundle"),
    _teaching("bundles/<uuid:id>/", bundles.progress, "bundle"),
    _teaching("bundles/<uuid:id>/all.zip", bundles.archive, "bundle_archive"),
    _teaching("assignments/<uuid:id>/notes/", batches.upload, "upload_notes"),
    _teaching(_BATCH, batches.batch, "batch"),
    _teaching(f"{_BATCH}feedback.zip", batches.feedback, "batch_feedback"),
    _teaching(f"{_BATCH}grades.csv", batches.grades, "batch_grades"),
    _teaching(f"{_BATCH}delete/", batches.discard, "discard_batch"),
    _teaching("assignments/<uuid:id>/note/<uuid:entry_id>/", batches.note, "batch_note"),
    _teaching("submissions/<uuid:id>/withdraw/", batches.withdraw, "withdraw_attempt"),
    _teaching("work/<uuid:id>/key.pdf", assignments.key, "key"),
    _teaching("work/<uuid:id>/key.print", assignments.key, "key_print"),
    _teaching("submissions/<uuid:id>/evidence/", evidence.evidence, "evidence"),
    _teaching("submissions/<uuid:id>/note.pdf", reviews.attachment_in_frame, "attachment_in_frame"),
    _teaching(
        "submissions/<uuid:id>/commented.docx",
        commented_notes.of_submission,
        "commented_submission",
    ),
    _teaching("tables/", variant_tables.NewTable.as_view(), "new_table"),
    _teaching("tables/<uuid:id>/", variant_tables.table, "table"),
    _teaching("tables/<uuid:id>/<int:index>/", variant_tables.ChangeColumn.as_view(), "column"),
    *(
        _teaching(
            f"{kind}s/<uuid:id>/variants/", variant_changes.changes, f"{kind}_variants", model=model
        )
        for kind, model in (("assignment", Assignment), ("student", Student), ("table", Table))
    ),
]
