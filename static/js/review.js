// The review works without this script. It keeps the errors-only view from one student to the next.
const box = document.getElementById("errors-only");
box.checked = sessionStorage.getItem(box.id) === "true";
box.addEventListener("change", () => sessionStorage.setItem(box.id, box.checked));
