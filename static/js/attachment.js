// Without this script a chosen note goes with the next button pressed. With it, it goes at once. The
// answer is the page for handing in, which gives the parts of this page that speak of the note.
{
  const field = document.getElementById("attachment");
  const status = document.getElementById("attaching");
  let upload = null; // while a chosen file is neither attached nor refused

  const say = (text, failed = false) => {
    status.textContent = text;
    status.classList.toggle("error", failed);
  };

  const follow = (page) => {
    for (const part of document.querySelectorAll("[data-follows-note]")) {
      part.replaceWith(page.getElementById(part.id) ?? part);
    }
  };

  const send = async () => {
    upload?.abort();
    const [file] = field.files;
    upload = file ? new AbortController() : null;
    document.getElementById("no-note")?.toggleAttribute("required", !file);
    if (!file) return say("");
    const { signal } = upload;
    const body = new FormData();
    body.set("csrfmiddlewaretoken", field.form.elements.csrfmiddlewaretoken.value);
    body.set("attachment", file);
    say(status.dataset.sending);
    try {
      const response = await fetch(field.dataset.to, { method: "POST", body, signal });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const refusal = page.querySelector(".refusal");
      if (!refusal && !page.querySelector("#attached a")) return say(status.dataset.failed, true);
      upload = null;
      if (refusal) return say(refusal.textContent, true);
      follow(page);
      field.value = "";
      say("");
    } catch {
      if (!signal.aborted) say(status.dataset.failed, true);
    }
  };

  field?.addEventListener("change", send);
  field?.form.addEventListener("submit", () => {
    upload?.abort(); // The form has the file too.
    upload = null;
  });
  addEventListener("online", () => upload && send());
  addEventListener("beforeunload", (event) => upload && event.preventDefault());
}
