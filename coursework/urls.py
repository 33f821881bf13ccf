from django.urls import include, path

from coursework.classroom.access import open_solver
from coursework.views import courses, health, notes, projects

_SHEETS = {"stem": "sheets"}

urlpatterns = [
    path("", courses.home, name="home"),
    path("health", health.health, name="health"),
    path("courses/<slug:course_id>/", open_solver(courses.course_page), name="course"),
    path(
        "courses/<slug:course_id>/corrections/",
        open_solver(courses.corrections),
        name="corrections",
    ),
    path("solve/<slug:course_id>/", open_solver(notes.note), name="note"),
    path("solve/<slug:course_id>/note.<slug:format>", open_solver(notes.document), name="document"),
    path("solve/<slug:course_id>/sheets/", open_solver(notes.sheets), name="sheets"),
    path(
        "solve/<slug:course_id>/sheets.<slug:format>",
        open_solver(notes.document),
        _SHEETS,
        "sheets_file",
    ),
    path("solve/<slug:course_id>/save/", open_solver(projects.create), name="save"),
    path("p/<uuid:project_id>/", open_solver(projects.project), name="project"),
    path(
        "p/<uuid:project_id>/note.<slug:format>",
        open_solver(projects.document),
        name="project_document",
    ),
    path(
        "p/<uuid:project_id>/sheets.<slug:format>",
        open_solver(projects.document),
        _SHEETS,
        "project_sheets",
    ),
    path("", include("coursework.classroom.urls")),
]
