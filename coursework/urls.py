from django.urls import path

from coursework.views import courses, notes, projects

urlpatterns = [
    path("", courses.home, name="home"),
    path("courses/<slug:course_id>/", courses.course_page, name="course"),
    path("courses/<slug:course_id>/corrections/", courses.corrections, name="corrections"),
    path("solve/<slug:course_id>/", notes.note, name="note"),
    path("solve/<slug:course_id>/note.<slug:format>", notes.document, name="document"),
    path("solve/<slug:course_id>/save/", projects.create, name="save"),
    path("p/<uuid:project_id>/", projects.project, name="project"),
    path("p/<uuid:project_id>/note.<slug:format>", projects.document, name="project_document"),
]
