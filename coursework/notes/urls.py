from django.urls import path

from coursework.notes.views import courses, notes, projects

_NOTE, _PROJECT, _BLUEPRINTS = "solve/<slug:course_id>/", "p/<uuid:project_id>/", {"stem": "sheets"}

urlpatterns = [
    path("courses/<slug:course_id>/", courses.course_page, name="course"),
    path("courses/<slug:course_id>/corrections/", courses.corrections, name="corrections"),
    path(_NOTE, notes.note, name="note"),
    path(_NOTE + "note.<slug:format>", notes.document, name="document"),
    path(_NOTE + "sheets/", notes.blueprints, name="blueprints"),
    path(_NOTE + "sheets.<slug:format>", notes.document, _BLUEPRINTS, "blueprints_file"),
    path(_NOTE + "save/", projects.create, name="save"),
    path(_PROJECT, projects.project, name="project"),
    path(_PROJECT + "note.<slug:format>", projects.document, name="project_document"),
    path(_PROJECT + "sheets.<slug:format>", projects.document, _BLUEPRINTS, "project_blueprints"),
]
