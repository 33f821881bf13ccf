// The note works without this script. It keeps the reader's place, and what they are typing,
// while htmx replaces the note.
const note = document.getElementById("note");
const download = document.getElementById("download");
const report = document.getElementById("report");
let kept = null;
let sent = null;

/** An offered size goes away once picked, so its field stands in for it. */
function fieldInUse() {
  const active = document.activeElement;
  return active?.closest(".offers")?.closest(".choice").querySelector("input, select") ?? active;
}

/** The field in use if it is in sight, or else the first step in sight. */
function landmark() {
  const inSight = (element) => {
    const { top } = element.getBoundingClientRect();
    return top >= 0 && top < innerHeight;
  };
  const active = fieldInUse();
  if (active?.id && note.contains(active) && inSight(active)) return active;
  return [...note.querySelectorAll(".paper [id]")].find(inSight);
}

function pointAtForm(link) {
  const fields = new URLSearchParams(new FormData(note));
  fields.delete("csrfmiddlewaretoken");
  fields.delete("was");
  link.search = fields;
}

note.addEventListener("htmx:beforeSend", () => {
  sent = new FormData(note);
});

note.addEventListener("htmx:beforeSwap", () => {
  const mark = landmark();
  const active = fieldInUse();
  const unsent = active?.type === "text" && active.value !== sent.get(active.name);
  kept = {
    id: mark?.id,
    top: mark?.getBoundingClientRect().top,
    open: [...note.querySelectorAll("details[open]")].map((details) => details.id),
    active: note.contains(active) ? active.id : "",
    typing: unsent ? active.value : null,
    selection: active?.type === "text" ? [active.selectionStart, active.selectionEnd] : null,
  };
  // A browser reports a change when an edited field is removed, which would send it half typed.
  note.addEventListener("change", swallow, true);
  setTimeout(() => note.removeEventListener("change", swallow, true));
});

function swallow(event) {
  event.stopImmediatePropagation();
}

note.addEventListener("htmx:afterSettle", () => {
  if (!kept) return;
  for (const id of kept.open) document.getElementById(id)?.setAttribute("open", "");
  const active = document.getElementById(kept.active);
  active?.focus({ preventScroll: true });
  if (active && kept.typing !== null) {
    active.value = kept.typing;
    // Text put in by a script raises no change of its own.
    active.addEventListener("blur", () => htmx.trigger(note, "change"), { once: true });
  }
  if (active && kept.selection) active.setSelectionRange(...kept.selection);
  const mark = document.getElementById(kept.id);
  if (mark) scrollBy(0, mark.getBoundingClientRect().top - kept.top);
  kept = null;
  pointAtForm(download);
});

for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  note.addEventListener(failure, () => {
    const message = Object.assign(document.createElement("p"), { className: "fails" });
    message.textContent = report.dataset.offline;
    report.replaceChildren(message);
  });
}

// A click may come before the answer to the last edit.
document.addEventListener("click", (event) => {
  const link = event.target.closest("#download, [data-follows-form]");
  if (link) pointAtForm(link);
  const value = event.target.closest("[data-step]");
  if (value) location.hash = value.dataset.step;
});

// Not every browser opens a folded part when a link leads into it.
function unfoldTarget() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const folder = target?.closest("details:not([open])");
  if (!folder) return;
  folder.open = true;
  target.scrollIntoView();
}
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
