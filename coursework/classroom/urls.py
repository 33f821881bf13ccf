from collections.abc import Callable
from typing import Any

from django.contrib.auth.decorators import login_required
from django.urls import URLPattern, path
from django.views.decorators.cache import never_cache

from coursework.classroom.views import (
    assignments,
    bundles,
    groups,
    reviews,
    signing_in,
    variant_tables,
    works,
)


def _private(route: str, view: Callable[..., Any], name: str, **arguments: str) -> URLPattern:
    return path(route, never_cache(view), arguments, name)


def _teaching(route: str, view: Callable[..., Any], name: str, **arguments: str) -> URLPattern:
    return _private(f"teach/{route}", login_required(view), name, **arguments)


urlpatterns = [
    _private("sign-in/", signing_in.sign_in, "sign_in"),
    _private("sign-out/", signing_in.sign_out, "sign_out"),
    _private("invitation/<slug:token>/", signing_in.invitation, "invitation"),
    _private("join/<slug:token>/", signing_in.join, "join"),
    _private("work/", works.works, "works"),
    _private("work/<uuid:work_id>/", works.work, "work"),
    _private("work/<uuid:work_id>/note.<slug:format>", works.note, "work_note"),
    _private(
        "work/<uuid:work_id>/sheets.<slug:format>", works.note, "work_blueprints", stem="sheets"
    ),
    _private("submissions/<uuid:submission_id>/", reviews.submission, "submission"),
    _private("submissions/<uuid:submission_id>/attachment", reviews.attachment, "attachment"),
    _teaching("", groups.home, "groups"),
    _teaching("site/", groups.site, "site"),
    _teaching("import/", groups.import_list, "import"),
    _teaching("groups/<uuid:group_id>/", groups.group, "group"),
    _teaching("groups/<uuid:group_id>/links/", groups.links, "links"),
    _teaching("groups/<uuid:group_id>/assign/", assignments.create, "assign"),
    _teaching("groups/<uuid:id>/delete/", groups.delete, "delete_group", kind="group"),
    _teaching("students/<uuid:student_id>/", groups.student, "student"),
    _teaching("students/<uuid:id>/delete/", groups.delete, "delete_student", kind="student"),
    _teaching("assignments/<uuid:assignment_id>/", assignments.board, "board"),
    _teaching("assignments/<uuid:assignment_id>/change/", assignments.change, "change_assignment"),
    _teaching(
        "assignments/<uuid:id>/delete/", groups.delete, "delete_assignment", kind="assignment"
    ),
    _teaching(
        "assignments/<uuid:assignment_id>/gradebook.<slug:format>",
        assignments.gradebook,
        "gradebook",
    ),
    _teaching(
        "assignments/<uuid:assignment_id>/keys-<int:first>.pdf", assignments.group_keys, "keys"
    ),
    _teaching("assignments/<uuid:assignment_id>/bundle/", bundles.begin, "begin_bundle"),
    _teaching("bundles/<uuid:bundle_id>/", bundles.progress, "bundle"),
    _teaching("bundles/<uuid:bundle_id>/all.zip", bundles.archive, "bundle_archive"),
    _teaching("work/<uuid:work_id>/key.pdf", assignments.key, "key"),
    _teaching("tables/", variant_tables.create, "new_table"),
    _teaching("tables/<uuid:table_id>/", variant_tables.table, "table"),
    _teaching("tables/<uuid:table_id>/<int:index>/", variant_tables.column, "column"),
]
