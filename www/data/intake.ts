// Takes files from the chooser, from a drop anywhere on the page, and from a paste.

import { MOST_BYTES } from "../storage";
import { button, byId, h } from "../ui/dom";
import { download } from "../ui/download";
import { notify } from "../ui/notices";
import { words } from "../words";
import { filesOf, MOST_FILES } from "./folders";
import { PASTED } from "./reading";

const TEMPLATE = `date,bank,equity,debt,rate\r
2024-09-30,My Bank,8120,100000,4.0%\r
2024-10-01,My Bank,8055,,3.9%\r
2024-10-02,My Bank,8170,,3.9%\r
`;

export const dropzone = () =>
  h(
    "div",
    { class: "dropzone" },
    button(words.chooseFiles, () => byId("file-input").click(), { class: "primary" }),
    h("p", {}, words.dropHint),
  );

export const templateButton = () =>
  button(words.template, () => download("backstop-template.csv", TEMPLATE, "text/csv"), { class: "quiet" });

/** For the top of a narrow screen, where the dropzone lies far below the example's answer. */
export const invitation = () =>
  h(
    "p",
    { class: "invitation narrow-only" },
    button(words.steps.ownData.title, () => byId("file-input").click()),
  );

/** A chosen file is only a pointer to the disk, and fails once it is renamed. Those too large to be kept stay so. */
export async function copiesOf(files: File[]): Promise<File[]> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) return files;
  const copy = async (file: File) =>
    new File([await file.arrayBuffer()], file.name, { type: file.type, lastModified: file.lastModified });
  // The reader will say why a file cannot be read.
  return Promise.all(files.map((file) => copy(file).catch(() => file)));
}

export function watchForFiles(onFiles: (files: File[]) => void): void {
  const take = (given: Iterable<File>) => {
    const files = [...given];
    if (files.length > 0) onFiles(files);
    return files.length > 0;
  };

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
    const dropped = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    const hasFolder = dropped.some((entry) => entry.isDirectory);
    if (hasFolder) {
      filesOf(dropped).then(
        (files) =>
          files ? take(files) || notify(words.emptyFolder) : notify(words.crowdedFolder({ most: MOST_FILES })),
        () => notify(words.folderUnread),
      );
    }
    if (hasFolder || take(event.dataTransfer?.files ?? [])) event.preventDefault();
  });

  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // A value or two is meant for a field. Spreadsheets put a picture beside their cells, so text comes first.
    const isTable = text.trim().split(/\r\n?|\n/).length > 2;
    const files = isTable ? [new File([text], PASTED)] : text === "" ? (event.clipboardData?.files ?? []) : [];
    if (take(files)) event.preventDefault();
  });
}
