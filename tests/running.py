"""The site as `start` runs it, in a process of its own on loopback, and a visitor to it."""

import gzip
import json
import os
import subprocess
import sys
import time
import urllib.error
import urllib.request
import uuid
from contextlib import contextmanager
from functools import partial
from http.cookiejar import CookieJar
from typing import NamedTuple
from urllib.parse import urlencode

import lxml.html
import psutil

from tests.variants import ROOT


def eventually(condition):
    for _try in range(600):
        if found := condition():
            return found
        time.sleep(0.2)
    raise AssertionError("it never came about")


class RunningSite:
    program = ROOT

    def __init__(self, folder, database_url="", **environment):
        self.folder, self.port, self.process = folder, 0, None
        self.environment = os.environ | environment
        self.environment |= {
            "ZAPYSKA_DATA": str(folder),
            "DATABASE_URL": database_url,
            "DJANGO_SETTINGS_MODULE": "coursework.settings",
        }

    def _command(self, *arguments):
        return [sys.executable, str(self.program / "manage.py"), *map(str, arguments)]

    def manage(self, *arguments, check=True):
        done = subprocess.run(
            self._command(*arguments),
            env=self.environment,
            cwd=ROOT,
            capture_output=True,
            text=True,
        )
        assert not (check and done.returncode), done.stderr
        return done

    def ask(self, code):
        """Run Python on its data, and return what that leaves in `answer`."""
        before = (
            "import json; from coursework.management.base import prepare; prepare(); answer = None"
        )
        code = f"{before}\n{code}\nprint(json.dumps(answer, default=str))"
        return json.loads(
            self.manage("shell", "--verbosity=0", "--command", code).stdout.splitlines()[-1]
        )

    @contextmanager
    def worker(self):
        with subprocess.Popen(self._command("worker"), env=self.environment) as process:
            try:
                yield process
            finally:
                process.kill()

    def start(self, *flags):
        """On the port that it had before."""
        command = self._command("start", "--port", self.port, *flags)
        self.process = subprocess.Popen(
            command, env=self.environment, stdout=subprocess.PIPE, text=True
        )
        self.address = self.process.stdout.readline().split()[3].rstrip("/")
        self.port = int(self.address.rpartition(":")[2])
        return self

    def children(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def kill(self):
        """With no warning. Returns the processes that outlive it."""
        children = self.children()
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()
        _gone, left = psutil.wait_procs(children, timeout=0.1)
        return left

    def __enter__(self):
        return self if self.process and self.process.poll() is None else self.start()

    def __exit__(self, *_error):
        if self.process.poll() is None:
            self.kill()


def hidden_fields(page):
    found = lxml.html.fromstring(page).xpath("//input[@type='hidden'][@name]")
    return {each.name: each.value or "" for each in found}


class Answer(NamedTuple):
    status: int
    headers: object
    content: bytes


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, *_arguments):
        return None


class Visitor:
    def __init__(self, site):
        self.site, self.cookies = site, CookieJar()
        cookies = urllib.request.HTTPCookieProcessor(self.cookies)
        self.opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), cookies, _NoRedirects
        )

    def get(self, path, query=None, body=None, **headers):
        url = self.site.address + path + (f"?{urlencode(query)}" if query else "")
        headers = {name.replace("_", "-"): text for name, text in headers.items()}
        request = urllib.request.Request(url, body, {"Accept-Encoding": "gzip", **headers})
        try:
            response = self.opener.open(request, timeout=120)
        except urllib.error.HTTPError as error:
            response = error
        with response:
            content = response.read()
        packed = response.headers["Content-Encoding"] == "gzip"
        return Answer(
            response.status, response.headers, gzip.decompress(content) if packed else content
        )

    def post(self, path, fields=None, **files):
        """After a `get` of a page with a form."""
        boundary = uuid.uuid4().hex
        parts = [(f'name="{name}"', str(text).encode()) for name, text in (fields or {}).items()]
        parts += [
            (f'name="{name}"; filename="note.pdf"', content) for name, content in files.items()
        ]
        body = b"".join(
            f"--{boundary}\r\nContent-Disposition: form-data; {name}\r\n\r\n".encode()
            + content
            + b"\r\n"
            for name, content in parts
        )
        token = next(cookie.value for cookie in self.cookies if cookie.name == "csrftoken")
        kind = f"multipart/form-data; boundary={boundary}"
        return self.get(
            path, None, body + f"--{boundary}--\r\n".encode(), X_CSRFToken=token, Content_Type=kind
        )

    def edit_of(self, page, **typed):
        """What sends the form of a note's page as a browser does, with some fields changed."""
        form = lxml.html.fromstring(page.content.decode()).get_element_by_id("note")
        own = (each for each in form.inputs if each.name and not each.get("form"))
        fields = {each.name: each.value for each in own if each.value is not None} | typed
        shown = form.get_element_by_id("shown").value
        return partial(self.get, form.action, fields, HX_Request="true", X_Shown=shown)

    def join(self, link):
        self.get(link)
        assert self.post(link).status == 302
        return self

    def open_form(self, path):
        """The answer form, which the next three work on. `fields` there are as `enrolled` gives them."""
        self.form, self.typed, self.seen = path, {}, {}
        return self._showing(self.get(path))

    def _showing(self, page):
        if seen := hidden_fields(page.content.decode()).get("seen"):
            self.seen = json.loads(seen)
            self.typed = {f"v-{id}": texts[0] for id, texts in self.seen.items()}
        return page

    def _type(self, fields):
        self.typed |= fields
        for name, text in fields.items():
            self.seen.setdefault(name.removeprefix("v-"), [""]).append(text)
        return {"seen": json.dumps(self.seen)}

    def autosave(self, fields):
        answer = self.post(self.form, fields | self._type(fields) | {"autosave": ""})
        if answer.status == 200:
            saved = json.loads(answer.content)["answers"]
            self.seen |= {id: [text] for id, text in saved.items() if f"v-{id}" in fields}
        return answer

    def check(self, fields=None):
        return self._showing(self.post(self.form, self._type(fields or {}) | self.typed))

    def hand_in(self, fields=None, number=1, **files):
        """Three requests, and safe to repeat. Returns the first that fails, or the 302 to the receipt."""
        sent = self._type(fields or {}) | self.typed | {"hand-in": ""}
        if (onward := self.post(self.form, sent, **files)).status != 302:
            return onward
        if (page := self.get(path := onward.headers["Location"])).status != 200:
            return page
        return self.post(path, hidden_fields(page.content.decode()) | {"submit": number})


def enrolled(site, count, course="elements"):
    """Each student's link, the address of their work, and their answers with one slip."""
    return site.ask(f"""
from tests.classroom import class_of, form_of
works = class_of({count}, "{course}").works.order_by("student__number")
slip = {{"elements": "tension__A_req", "platform": "girder__M"}}["{course}"]
answer = [(w.student.link, w.get_absolute_url(), form_of(w, **{{slip: 1.1}})) for w in works]
""")


def stored(site):
    """Each submission's answers and attachment, by its address."""
    return site.ask("""
from coursework.classroom.models import Submission
answer = {
    s.get_absolute_url(): [
        s.answers, s.attachment.read(200).decode(errors="replace") if s.attachment else "", s.created
    ]
    for s in Submission.objects.all()
}
""")
