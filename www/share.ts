// Copy link, and save or open a scenario file. Data goes into a link only if the user ticks the box.

import { type Job, toFile, toLink } from "#core";
import { button, byId, h } from "./ui/dom";
import { download } from "./ui/download";
import { notify } from "./ui/notices";

/** Mail and chat programs begin to cut links at about this many characters. */
const LONG_LINK = 8000;

export class Share {
  readonly element: HTMLElement;
  private readonly includeData = h("input", { type: "checkbox", name: "include-data" });
  private readonly dataChoice = h("label", { class: "tick" }, this.includeData, "with data");
  private readonly copy = button("Copy link", () => void this.copyLink());

  constructor(private readonly currentJob: () => Job | undefined) {
    const save = button("Save", () => this.save(), { title: "Save the settings and the data as a scenario file" });
    const open = button("Open", () => byId("file-input").click(), { title: "Open a scenario file, or data" });
    this.element = h("div", { class: "actions" }, this.dataChoice, this.copy, save, open);
  }

  refresh(): void {
    const job = this.currentJob();
    this.element.hidden = job === undefined;
    this.dataChoice.hidden = job?.data === undefined;
  }

  private save(): void {
    const job = this.currentJob();
    if (job) download(`backstop-${job.task}.json`, toFile(job), "application/json");
  }

  private async copyLink(): Promise<void> {
    const job = this.currentJob();
    if (!job) return;
    const url = new URL(location.href);
    url.hash = toLink({ ...job, data: this.includeData.checked ? job.data : undefined });
    try {
      await navigator.clipboard.writeText(url.href);
    } catch {
      return notify("The browser would not let the link be copied. Here it is:", [url.href]);
    }
    this.copy.textContent = "Copied";
    setTimeout(() => this.copy.replaceChildren("Copy link"), 1500);
    if (job.data !== undefined && !this.includeData.checked) {
      notify("The link has your settings but not your data.", [
        "Whoever opens it will need the same files. Tick “with data” to include them.",
      ]);
    } else if (url.href.length > LONG_LINK) {
      notify(`The link is ${url.href.length.toLocaleString("en")} characters long.`, [
        "Some mail and chat programs cut such links. Save gives a file instead.",
      ]);
    }
  }
}
