// The note works without this script. With it, an edit brings only what has changed, and the reader
// keeps their place and what they are typing. coursework/notes/patches.py writes the answers.
const note = document.getElementById("note");
const download = document.getElementById("download");
const report = document.getElementById("report");
const RETRIES = [2000, 5000, 15000];
// Each parent's children as the server wrote them: an add-on of the browser may put in more.
const written = new WeakMap();
let sent = new FormData(note);
let failures = 0;
let retry = null;

function noteChildren(root) {
  for (const parent of [root, ...root.querySelectorAll("main, section, details, .step, figure, table, tbody")]) {
    written.set(parent, [...parent.children]);
  }
}
noteChildren(note);

function withAttributes(element, source) {
  source.removeAttribute("data-was");
  for (const name of element.getAttributeNames()) if (!source.hasAttribute(name)) element.removeAttribute(name);
  for (const { name, value } of source.attributes) element.setAttribute(name, value);
  return element;
}

/** Give `parent` the children of `patch`, without moving those that it keeps. */
function merge(parent, patch) {
  const held = written.get(parent);
  const children = [...patch.children].flatMap((child) => {
    const { kept, was } = child.dataset;
    if (kept) return held.slice(...kept.split(" ").map(Number));
    if (was) return merge(withAttributes(held[was], child), child);
    noteChildren(child);
    return child;
  });
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
  written.set(parent, children);
  return parent;
}

/** A field that was kept may hold "850,0" where the note now says "850". */
function reset(field) {
  if (field.type === "select-one") {
    field.selectedIndex = Math.max([...field.options].findIndex((option) => option.defaultSelected), 0);
  } else if (field.type === "checkbox") field.checked = field.defaultChecked;
  else if (field.value !== field.defaultValue) field.value = field.defaultValue;
}

function isHalfTyped(field) {
  return field?.type === "text" && field.value !== sent.get(field.name);
}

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

function swallow(event) {
  event.stopImmediatePropagation();
}

function update(patch) {
  const mark = landmark();
  const top = mark?.getBoundingClientRect().top;
  const open = [...note.querySelectorAll("details[open]")];
  const used = note.contains(fieldInUse()) ? fieldInUse() : null;
  const typing = isHalfTyped(used) ? used.value : null;
  const selection = used?.type === "text" ? [used.selectionStart, used.selectionEnd] : null;

  // A browser reports a change when an edited field is removed, which would send it half typed.
  for (const type of ["change", "focusout"]) note.addEventListener(type, swallow, true);
  merge(note, patch);
  for (const type of ["change", "focusout"]) note.removeEventListener(type, swallow, true);

  for (const { id } of open) document.getElementById(id)?.setAttribute("open", "");
  const active = used && document.getElementById(used.id);
  const unsent = typing === null ? null : active;
  for (const field of note.querySelectorAll("input, select")) if (field !== unsent) reset(field);
  sent = new FormData(note);
  active?.focus({ preventScroll: true });
  if (unsent) sent.set(unsent.name, unsent.defaultValue);
  if (unsent && unsent !== used) unsent.value = typing;
  if (active && active !== used && selection) active.setSelectionRange(...selection);
  const place = mark && document.getElementById(mark.id);
  if (place) scrollBy(0, place.getBoundingClientRect().top - top);
  pointAtForm(download);
}

htmx.defineExtension("patch", {
  handleSwap(style, _target, patch) {
    if (style !== "patch") return false;
    update(patch);
    failures = 0;
    return true;
  },
});

note.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["X-Shown"] = document.getElementById("shown")?.value ?? "";
  sent = new FormData(note);
  clearTimeout(retry);
});

// Text that a script has put back raises no change of its own.
note.addEventListener("focusout", (event) => {
  if (isHalfTyped(event.target)) htmx.trigger(note, "change");
});

for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  note.addEventListener(failure, (event) => {
    const message = Object.assign(document.createElement("p"), { className: "fails" });
    message.textContent = report.dataset.offline;
    report.replaceChildren(message);
    const button = event.detail.requestConfig.triggeringEvent?.submitter;
    if (failures < RETRIES.length) retry = setTimeout(sendAgain, RETRIES[failures++], button);
  });
}

/** Not in the middle of a number: leaving its field sends the whole form. */
function sendAgain(button) {
  if (isHalfTyped(fieldInUse())) return;
  if (button?.isConnected) button.click();
  else note.requestSubmit();
}
addEventListener("online", () => failures && sendAgain());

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
