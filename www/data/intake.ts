// Takes files from the chooser, from a drop anywhere on the page, and from a paste.

import { h } from "../ui/dom";
import { PASTED } from "./library";

export function watchForFiles(onFiles: (files: File[]) => void): void {
  const take = (files: Iterable<File>) => [...files].length > 0 && onFiles([...files]);

  const chooser = h("input", {
    type: "file",
    id: "file-input",
    "data-testid": "file-input",
    multiple: true,
    hidden: true,
  });
  chooser.addEventListener("change", () => {
    take(chooser.files ?? []);
    // Or choosing the same file again, once mended, would go unnoticed.
    chooser.value = "";
  });
  document.body.append(chooser);

  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", (event) => event.relatedTarget ?? document.body.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dragging");
    if (take(event.dataTransfer?.files ?? [])) event.preventDefault();
  });

  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // A value or two is meant for a field. Spreadsheets put a picture beside their cells, so text comes first.
    const isTable = text.trim().split(/\r\n?|\n/).length > 2;
    const files = isTable ? [new File([text], PASTED)] : text === "" ? (event.clipboardData?.files ?? []) : [];
    if (take(files)) event.preventDefault();
  });
}
