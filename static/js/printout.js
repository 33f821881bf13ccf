// The page prints without this script, from the browser's menu.
const offer = document.getElementById("print");
offer.hidden = false;
offer.addEventListener("click", () => document.fonts.ready.then(() => print()));
