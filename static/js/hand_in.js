// Answers that wait on this device, in the outbox of answers.js, are sent before anything is handed in.
{
  const form = document.getElementById("hand-in");
  const warning = document.getElementById("unsent");
  const going = JSON.parse(document.getElementById("going").textContent);
  const prefix = `${warning.dataset.outbox} `;

  const waiting = () => {
    try {
      return Object.keys(localStorage)
        .filter((key) => key.startsWith(prefix))
        .map((key) => ({ key, id: key.slice(prefix.length), ...JSON.parse(localStorage[key]) }));
    } catch {
      return []; // The browser allows no storage.
    }
  };

  /** Takes from the outbox what `answers` has, and returns the rest. */
  const lackingIn = (answers) => {
    const arrived = waiting().filter(({ id, text }) => text.trim() === (answers[id] ?? ""));
    for (const { key } of arrived) localStorage.removeItem(key);
    return waiting();
  };

  const sendWaiting = async () => {
    const edits = lackingIn(going);
    warning.hidden = !edits.length;
    if (!edits.length) return;
    const body = new URLSearchParams(edits.map(({ id, text }) => [`v-${id}`, text]));
    body.set("seen", JSON.stringify(Object.fromEntries(edits.map(({ id, seen }) => [id, seen]))));
    body.set("csrfmiddlewaretoken", form.elements.csrfmiddlewaretoken.value);
    body.set("autosave", "");
    form.inert = true;
    try {
      const signal = AbortSignal.timeout?.(15000);
      const response = await fetch(warning.querySelector("a").href, { method: "POST", body, signal });
      if (lackingIn((await response.json()).answers).length < edits.length) return location.reload();
    } catch {
      // The warning stays.
    }
    form.inert = false;
  };

  // Back and Reload then fetch the page afresh, even if it came in answer to a refused form.
  history.replaceState(null, "", location.href);
  for (const moment of ["pageshow", "online"]) addEventListener(moment, sendWaiting);
}
