// A request that got no answer may still have been saved. The next one names it, so that the server
// does not take this page's own edit for another tab's. Meanwhile the page does not say "Saved".
{
  const form = document.getElementById("note");
  const unanswered = new Set();
  const saySaved = (saved) => form.querySelector(".saved")?.toggleAttribute("hidden", !saved);

  form.addEventListener("htmx:configRequest", ({ detail: { formData } }) => {
    const edit = new URLSearchParams(formData).toString();
    for (const earlier of [...unanswered].slice(-10)) formData.append("was-sent", earlier);
    unanswered.add(edit);
    saySaved(false);
  });

  form.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (!detail.shouldSwap) return;
    unanswered.clear();
    saySaved(true);
  });

  addEventListener("beforeunload", (event) => unanswered.size && event.preventDefault());
}
