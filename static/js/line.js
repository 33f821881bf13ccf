// Shows the place in line, and then asks for the document again. The server holds each answer back
// for some seconds, or until the document is made.
const byId = (id) => document.getElementById(id);
const pause = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));

/** Null while the site cannot be reached. The place is kept meanwhile. */
async function place() {
  try {
    const answer = await (await fetch(byId("waiting").dataset.place)).json();
    return navigator.onLine ? answer.place : null;
  } catch {
    return null;
  }
}

async function follow() {
  for (let now = await place(); now !== 0; now = await place()) {
    byId("offline").hidden = now !== null;
    if (now === null) await pause(3);
    else byId("place").textContent = now;
  }
  byId("waiting").hidden = true;
  byId("ready").hidden = false;
  location.replace(byId("again").href);
}

byId("back").hidden = history.length < 2;
byId("back").querySelector("button").addEventListener("click", () => history.back());
follow();
