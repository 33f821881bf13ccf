// Without this script the note is chosen in its field, and goes with the button. With it, the note
// may be dropped anywhere on the page, and goes at once.
const field = document.getElementById("note");
const button = document.getElementById("read-note");
const zone = field.closest(".drop");
const action = button.textContent;

function send() {
  if (!field.files.length) return;
  field.form.requestSubmit(button);
  button.textContent = button.dataset.busy;
}

/** Another file field takes its own drops. */
const isOurs = ({ dataTransfer, target }) =>
  dataTransfer.types.includes("Files") && (target === field || target.type !== "file");

addEventListener("dragover", (event) => {
  if (!zone.classList.toggle("over", isOurs(event))) return;
  event.preventDefault();
});

addEventListener("dragleave", () => zone.classList.remove("over"));

addEventListener("drop", (event) => {
  zone.classList.remove("over");
  if (!isOurs(event)) return;
  event.preventDefault();
  const first = new DataTransfer();
  first.items.add(event.dataTransfer.files[0]);
  field.files = first.files;
  send();
});

field.addEventListener("change", send);
addEventListener("pageshow", () => (button.textContent = action));
