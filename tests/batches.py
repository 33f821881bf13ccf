"""A group's notes and Moodle's files, for the tests of batches."""

import io
import zipfile

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from lxml import etree

from coursework.classroom.batches import marking
from coursework.documents.formats import FORMATS
from coursework.notes.files import order_for
from coursework.server.jobs import runners
from coursework.server.jobs.models import Job

HEADINGS = (
    'Ідентифікатор,"Повна назва",Статус,Оцінка,"Максимальна оцінка",'
    '"Востаннє змінювалося (оцінка)","Відгук - коментарем"\r\n'
)


def zipped(files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in files.items():
            archive.writestr(zipfile.ZipInfo(path), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def unzipped(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return {name: archive.read(name) for name in archive.namelist()}


def exported(work):
    return order_for(work.parameters("uk"), FORMATS["docx"]).make()


def half_of(note):
    """As if its student had stopped halfway."""
    parts = unzipped(note)
    document = etree.fromstring(parts["word/document.xml"])
    [body] = document
    del body[len(body) // 2 : -1]
    return zipped(parts | {"word/document.xml": etree.tostring(document)})


def worksheet(*rows):
    """Each row is Moodle's id and a name, and then perhaps the cells of a grade and of feedback."""
    filled = ((*row, "", "")[:4] for row in rows)
    lines = (f'Учасник{i},"{name}",Здано,{g},"60,00",-,{said}\r\n' for i, name, g, said in filled)
    return (HEADINGS + "".join(lines)).encode("utf-8-sig")


def upload(site, files, grades=None):
    sent = {"notes": SimpleUploadedFile("notes.zip", zipped(files))}
    if grades:
        sent["worksheet"] = SimpleUploadedFile("grades.csv", grades)
    site.teacher.post(reverse("upload_notes", args=[site.assignment.id]), sent)
    return site.assignment.uploads.first()


def confirm(site, batch, answers=None):
    """As the preview stands, but for `answers`, which are by the path."""
    answers = answers or {}
    rows = site.teacher.get(batch.get_absolute_url()).context["form"].rows
    sent = {field.name: answers.get(entry.path, field.value()) for entry, field in rows}
    return site.teacher.post(batch.get_absolute_url(), sent | {"confirm": ""})


def finish_marking():
    """As a worker would."""
    marking.advance_all()
    while runners.run_here(Job.Rank.BATCH):
        marking.advance_all()


def marked_batch(site, files, grades=None):
    confirm(site, batch := upload(site, files, grades))
    finish_marking()
    return batch
