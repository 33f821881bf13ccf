"""A file for a browser to save."""

import re

from django.http import HttpResponse
from django.utils.http import content_disposition_header


def safe_name(*parts: str, suffix: str) -> str:
    """Letters and digits only, whatever a student's name holds."""
    return "-".join(re.findall(r"[^\W_]+", " ".join(parts)))[:80] + "." + suffix


def download(content: bytes, content_type: str, suffix: str, *name: str) -> HttpResponse:
    # A browser can show JSON.
    disposition = content_disposition_header(suffix != "json", safe_name(*name, suffix=suffix))
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition or ""})
