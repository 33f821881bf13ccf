"""The page on which anyone has a note proofread. Nothing of the note outlives its request."""

from typing import Any

from django.core.files.uploadhandler import MemoryFileUploadHandler
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from calc.worksheet import BadInput, _
from coursework.checking import proofs, uploads
from coursework.checking.word.refusals import LARGEST_MB
from coursework.server.middleware import expected

_PAGE = "checking/proofread.html"
_LARGEST_REQUEST = LARGEST_MB * 2**20 + 4096  # with the form around the file


class _InMemory(MemoryFileUploadHandler):
    """Django would write a large upload to a temporary file."""

    def handle_raw_input(self, *args: Any, **kwargs: Any) -> None:
        self.activated = True


@csrf_exempt  # It changes nothing, and the check would take the upload in before `_InMemory` can.
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def proofread(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return render(request, _PAGE)
    try:
        return render(request, _PAGE, _findings(request))
    except uploads.TooManyNotes as error:
        return expected(render(request, _PAGE, {"refusal": error.text}, status=503), seconds=30)
    except BadInput as error:
        return render(request, _PAGE, {"refusal": error.text}, status=400)


def _findings(request: HttpRequest) -> dict[str, object]:
    if int(request.headers.get("Content-Length") or 0) > _LARGEST_REQUEST:
        raise BadInput(_("The file is larger than {limit} MB.", limit=LARGEST_MB))
    request.upload_handlers = [_InMemory(request)]
    if not (file := uploads.chosen_file(request, "note")):
        raise BadInput(_("Choose a file first."))
    with uploads.in_turn(file.read()) as note:
        proof = proofs.proofread(note)
        return {
            "name": uploads.name_of(file),
            "summary": proof.summary,
            "slips": proofs.slips(proof.statements),
            "unread": [each.text for each in proof.statements if each.verdict == "unread"],
            "commented": proof.docx(),
        }
