// Shows the place in line, and then asks for the document again. The server holds each answer back
// for some seconds, or until the document is made.
const waiting = document.getElementById("waiting");
const pause = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));

async function follow() {
  for (;;) {
    try {
      const { place } = await (await fetch(waiting.dataset.place)).json();
      if (place === 0) break;
      document.getElementById("place").textContent = place;
    } catch {
      await pause(5); // The site is busy or starting again, and the place is kept.
    }
  }
  waiting.hidden = true;
  document.getElementById("ready").hidden = false;
  location.replace(document.getElementById("again").href);
}

follow();
