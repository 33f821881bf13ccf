// The form works without this script. It only says truly whether the last keystroke is saved.
const answers = document.getElementById("answers");
const saved = document.getElementById("saved");

answers.addEventListener("input", () => saved.replaceChildren());
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  answers.addEventListener(failure, () => saved.replaceChildren(saved.dataset.failed));
}
