// Zooms a blueprint about the pointer or its middle, and drags it with the mouse.
const MOST = 16;

for (const blueprint of document.querySelectorAll(".blueprint")) {
  const board = blueprint.querySelector(".board");
  let zoom = 1;

  const zoomBy = (factor, pointer) => {
    const box = board.getBoundingClientRect();
    const x = pointer ? pointer.clientX - box.left : box.width / 2;
    const y = pointer ? pointer.clientY - box.top : box.height / 2;
    const [left, top] = [(board.scrollLeft + x) / zoom, (board.scrollTop + y) / zoom];
    zoom = Math.min(Math.max(zoom * factor, 1), MOST);
    board.style.setProperty("--zoom", zoom);
    board.scrollTo(left * zoom - x, top * zoom - y);
  };

  blueprint.querySelector(".zoom").hidden = false;
  for (const button of blueprint.querySelectorAll("[data-by]")) {
    button.addEventListener("click", () => zoomBy(Number(button.dataset.by)));
  }
  board.addEventListener("dblclick", (event) => zoomBy(2, event));
  board.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY / 300), event);
  }, { passive: false });
  board.addEventListener("pointermove", (event) => {
    if (event.pointerType === "mouse" && event.buttons === 1 && event.target !== board) {
      board.scrollBy(-event.movementX, -event.movementY);
    }
  });
}
