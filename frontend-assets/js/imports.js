// Spares clicks on the import pages, which all work without it.

const upload = document.querySelector("form.upload");
const chooser = document.querySelector("#file");
if (upload instanceof HTMLFormElement && chooser instanceof HTMLInputElement) {
  chooser.addEventListener("change", () => upload.requestSubmit());
  upload.addEventListener("submit", () => upload.setAttribute("aria-busy", "true"));
  window.addEventListener("pageshow", () => upload.removeAttribute("aria-busy"));

  // A file may be dropped anywhere on the page; a miss would make the browser open it instead.
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      upload.classList.add("dragging");
    }
  });
  document.addEventListener("dragleave", () => upload.classList.remove("dragging"));
  document.addEventListener("drop", (event) => {
    upload.classList.remove("dragging");
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      chooser.files = event.dataTransfer.files;
      upload.requestSubmit();
    }
  });
}

const preview = document.querySelector("form.preview");
if (preview instanceof HTMLFormElement) {
  // Arrow keys change a closed list at every press, so only a choice made by pointer is applied at once.
  let byPointer = false;
  preview.addEventListener("pointerdown", () => (byPointer = true));
  preview.addEventListener("keydown", () => (byPointer = false));
  preview.addEventListener("change", (event) => {
    if (byPointer && event.target instanceof HTMLSelectElement) {
      preview.requestSubmit();
    }
  });
}
