// The form works without this script. It sees that every keystroke is saved, and says truly whether it is.
const answers = document.getElementById("answers");
const saved = document.getElementById("saved");

answers.addEventListener("input", () => saved.replaceChildren());
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  answers.addEventListener(failure, () => saved.replaceChildren(saved.dataset.failed));
}

// On a slow connection, a student may have typed before the scripts came. htmx has set itself up by now.
window.addEventListener("load", () => {
  const edited = [...document.querySelectorAll('#answers [name^="v-"]')].find((field) =>
    field.options
      ? field.selectedIndex > 0 && !field.selectedOptions[0].defaultSelected
      : field.value !== field.defaultValue,
  );
  edited?.dispatchEvent(new Event("input", { bubbles: true }));
});
