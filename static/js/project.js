// A field is saved while it still has the cursor: at a pause, and when the page is left. The note is
// worked again only when the field is left, so the answer to such a request is not shown.
// A request whose answer is not shown may have been saved. The next one names it, so that the server
// does not take this page's own edit for another tab's. Meanwhile the page does not say "Saved".
{
  const form = document.getElementById("note");
  const PAUSE = 700;
  const MOST_KEPT_ALIVE = 60000; // bytes that a browser will send for a closed page
  const unshown = [];
  let awaited = 0; // how many of those the answer to the last edit will settle
  let edits = 0;
  let editsSent = 0;
  let editsSaved = 0;
  let timer = null;

  const saySaved = () => form.querySelector(".saved")?.toggleAttribute("hidden", editsSaved < edits);

  const savedUpTo = (count) => {
    editsSaved = Math.max(editsSaved, count);
    saySaved();
  };

  const nameEarlier = (fields) => {
    const edit = new URLSearchParams(fields).toString();
    for (const earlier of [...new Set([...unshown].reverse())].slice(0, 10)) fields.append("was-sent", earlier);
    unshown.push(edit);
    clearTimeout(timer);
    timer = null;
  };

  const saveTyped = async () => {
    const body = new URLSearchParams(new FormData(form));
    const count = edits;
    nameEarlier(body);
    const headers = { "HX-Request": "true", "X-Shown": document.getElementById("shown").value };
    const keepalive = body.toString().length < MOST_KEPT_ALIVE;
    const response = await fetch(form.action, { method: "POST", body, headers, keepalive }).catch(() => null);
    if (response?.ok) savedUpTo(count);
  };

  form.addEventListener("input", ({ target }) => {
    if (target.type !== "text") return;
    edits += 1;
    saySaved();
    clearTimeout(timer);
    timer = setTimeout(saveTyped, PAUSE);
  });

  form.addEventListener("htmx:configRequest", ({ detail: { formData } }) => {
    nameEarlier(formData);
    awaited = unshown.length;
    editsSent = ++edits;
    saySaved();
  });

  form.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (!detail.shouldSwap) return;
    unshown.splice(0, awaited);
    awaited = 0;
    savedUpTo(editsSent);
  });

  document.addEventListener("visibilitychange", () => timer && saveTyped());
  addEventListener("online", () => editsSaved < edits && editsSent < edits && saveTyped());
  addEventListener("beforeunload", (event) => {
    if (timer) saveTyped();
    if (editsSaved < edits) event.preventDefault();
  });
}
