// Where a view's data comes from: files, pasted cells, or a simulated example.

import { asProblem } from "../problem";
import { button, byId, h } from "../ui/dom";
import type { Settings } from "../ui/form";
import { Engine } from "../worker/engine";

export class DataPanel {
  readonly element: HTMLElement;
  tidy: string | undefined;
  private readonly error = h("p", { class: "field-error", role: "alert" });
  private readonly engine: Engine;

  constructor(
    module: WebAssembly.Module,
    private readonly onData: (settings: Settings) => void,
  ) {
    this.engine = new Engine(module);
    const example = (name: string, label: string) =>
      button(label, () => onData({ example: name, debt: "", rate: "", from: "", to: "" }));
    this.element = h(
      "div",
      { class: "group data" },
      h(
        "div",
        { class: "dropzone" },
        button("Choose files", () => byId("file-input").click(), { class: "primary" }),
        h("p", {}, "or drop or paste them anywhere"),
      ),
      this.error,
      h("p", { class: "examples" }, "Simulated:", example("crisis", "Crisis"), example("calm", "Calm year")),
    );
  }

  restore(tidy: string | undefined): void {
    this.tidy = tidy;
  }

  async add(files: File[]): Promise<void> {
    try {
      for (const file of files) this.tidy = await this.engine.call("read", file);
      this.error.textContent = "";
      this.onData({ example: "" });
    } catch (error) {
      this.error.textContent = asProblem(error).message;
    }
  }
}
