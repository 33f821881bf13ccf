"""What each student does on deadline night, and how long it takes."""

import http.client
import json
import random
import re
import statistics
import threading
import time
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

from tests.running import Visitor

TRIES, AUTOSAVES, CHECKS = 6, 8, 2
_NOTE = "/solve/platform/"
_BROWSER = {"Accept": "text/html,application/xhtml+xml"}


class Night:
    def __init__(self, site: Any, seconds: float) -> None:
        self.site, self.seconds = site, seconds
        self.times: dict[str, list[float]] = defaultdict(list)
        self.outcomes: dict[str, Counter[str]] = defaultdict(Counter)
        self.acknowledged: dict[str, tuple[dict[str, str], str]] = {}
        self.waits_for_pdf: list[float] = []
        self._lock = threading.Lock()

    def student(self, number: int, link: str, work: str, fields: dict[str, str]) -> None:
        rng, me = random.Random(number), Visitor(self.site)
        time.sleep(rng.uniform(0, self.seconds))
        for send in (partial(me.get, "/"), partial(me.get, link), partial(me.post, link)):
            self._request("light page", send)
        data: dict[str, object] = {"bay.L": rng.randint(9, 16), "load.p": rng.randint(10, 30)}
        data["title.student"] = f"S{number}"
        page = self._request("note", partial(me.get, _NOTE, data))
        time.sleep(rng.uniform(1, 3))
        if page and page.status == 200:
            self._request("changed size", me.edit_of(page, **{"girder.t_w": 14}))
        self._answer(me, work, fields, rng)
        self._hand_in(me, number, fields)
        start = time.perf_counter()
        pdf = (self._pdf_in_a_browser if number % 2 else self._pdf_by_a_program)(me, data)
        if pdf and pdf.content.startswith(b"%PDF"):
            self.waits_for_pdf.append(time.perf_counter() - start)

    def _answer(self, me: Any, work: str, fields: dict[str, str], rng: random.Random) -> None:
        self._request("answer form", partial(me.open_form, work))
        for count, name in enumerate(list(fields)[:AUTOSAVES], 1):
            time.sleep(rng.uniform(0.5, 2))
            self._request("autosave", partial(me.autosave, {name: fields[name]}))
            if count % (AUTOSAVES // CHECKS) == 0:
                self._request("check", partial(me.check, fields if count == AUTOSAVES else {}))

    def _hand_in(self, me: Any, number: int, fields: dict[str, str]) -> None:
        note = f"%PDF-1.7 of student {number} ".ljust(200)
        sent = self._request("handing in", partial(me.hand_in, attachment=note.encode() * 1000))
        if sent and sent.status == 302:
            answers = {name.removeprefix("v-"): text for name, text in fields.items()}
            self.acknowledged[sent.headers["Location"]] = (answers, note)

    def _pdf_by_a_program(self, me: Any, data: dict[str, object]) -> Any:
        return self._request("PDF, program", partial(me.get, _NOTE + "note.pdf", data))

    def _pdf_in_a_browser(self, me: Any, data: dict[str, object]) -> Any:
        def follow_the_line() -> Any:
            answer = me.get(_NOTE + "note.pdf", data, **_BROWSER)
            if not (place := re.search(rb'data-place="([^"]+)"', answer.content)):
                return answer
            while (told := me.get(place[1].decode())).status == 200:
                if not json.loads(told.content)["place"]:
                    return me.get(_NOTE + "note.pdf", data, **_BROWSER)
            return told

        return self._request("PDF, browser", follow_the_line)

    def _request(self, kind: str, send: Callable[[], Any]) -> Any:
        """As a patient person does: again when asked to, or when the site is down."""
        for _try in range(TRIES):
            start = time.perf_counter()
            try:
                answer = send()
                wait = float(answer.headers["Retry-After"] or 0)
                outcome = "served" if answer.status < 400 else f"error {answer.status}"
                outcome = "asked to wait" if wait else outcome
            except (OSError, http.client.HTTPException):
                answer, wait, outcome = None, 3, "no connection"
            with self._lock:
                self.outcomes[kind][outcome] += 1
                if outcome == "served":
                    self.times[kind].append(time.perf_counter() - start)
            if not wait:
                return answer
            time.sleep(wait)
        return None

    @property
    def errors(self) -> int:
        return sum(n for each in self.outcomes.values() for k, n in each.items() if "error" in k)

    def report(self) -> None:
        for kind, outcomes in self.outcomes.items():
            print(f"{kind:13} {_spread(self.times[kind])}  {dict(outcomes)}")
        print(f"{len(self.waits_for_pdf)} had their PDF, after {_spread(self.waits_for_pdf)}.")


def _spread(times: list[float]) -> str:
    if not times:
        return "never"
    slow = sorted(times)[int(0.95 * len(times))]
    return f"median {statistics.median(times):6.2f} s, 95 % {slow:6.2f} s"
