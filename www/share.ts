// Ways to pass work on: a link, a scenario file, and a whole page. Data goes into a link only if the user ticks the box.

import { type Job, toLink } from "#core";
import { toFile, toLink as toLinkWithData, toWindowLink } from "#fitter";
import { pageWith } from "./saved-page";
import { button, byId, h } from "./ui/dom";
import { download } from "./ui/download";
import { menu } from "./ui/menu";
import { clearNotices, notify } from "./ui/notices";
import { loadWholeCore, withWholeCore } from "./whole-core";
import { words } from "./words";

/** Mail and chat programs begin to cut links at about this many characters. */
const LONG_LINK = 8000;
/** Chromium opens no longer address. */
const LONGEST_LINK = 2 * 1024 * 1024;

function linkTo(fragment: string): string {
  const url = new URL(location.href);
  // Whoever opens it reads it in their own language.
  url.searchParams.delete("lang");
  url.hash = "";
  return `${url.href}#${fragment}`;
}

export class Share {
  readonly element: HTMLElement;
  private readonly includeData = h("input", { type: "checkbox", name: "include-data" });
  private readonly dataChoice = h("label", { class: "tick" }, this.includeData, words.withData);
  private readonly bareHint = h("span", { class: "note" }, words.withoutData);
  private readonly copy = button(words.copyLink, () => this.offerLink(), { "data-stays": true });

  /** Whether a notice about an earlier link may still be showing. */
  private hasCautioned = false;

  constructor(private readonly currentJob: () => Job | undefined) {
    this.includeData.addEventListener("change", () => this.refresh());
    this.element = menu(words.share, () => [
      this.dataChoice,
      this.bareHint,
      this.copy,
      button(words.saveFile, () => this.save(), { title: words.saveHint }),
      this.savePageButton(),
      button(words.print, () => setTimeout(print)),
      button(words.open, () => byId("file-input").click(), { class: "apart" }),
    ]);
  }

  refresh(): void {
    const job = this.currentJob();
    this.element.hidden = job === undefined;
    this.dataChoice.hidden = job?.data === undefined;
    this.bareHint.hidden = job?.data === undefined || this.includeData.checked;
  }

  /** The menu would lie over a notice's buttons. */
  private close(): void {
    this.element.querySelector<HTMLElement>('[aria-expanded="true"]')?.click();
  }

  private savePageButton(): HTMLElement {
    return button(words.savePage, () => void this.savePage(), { title: words.savePageHint });
  }

  private save(): void {
    const job = this.currentJob();
    if (job) withWholeCore(() => download(`backstop-${job.task}.json`, toFile(job), "application/json"));
  }

  private async savePage(): Promise<void> {
    const job = this.currentJob();
    try {
      await loadWholeCore();
      if (job) download(`backstop-${job.task}.html`, await pageWith(toFile(job)), "text/html");
    } catch {
      notify(words.pageNotSaved, [], [this.saveFileButton()]);
    }
  }

  private saveFileButton(): HTMLElement {
    return button(words.saveFile, () => this.save(), { class: "primary" });
  }

  private offerLink(): void {
    const job = this.currentJob();
    if (job?.data !== undefined && this.includeData.checked)
      withWholeCore(() => this.offer(toLinkWithData(job), false));
    else if (job) this.offer(toLink({ ...job, data: undefined }), job.data !== undefined);
  }

  private offer(fragment: string, lacksData: boolean): void {
    const link = linkTo(fragment);
    const copy = () => void this.copyLink(link, lacksData);
    if (link.length <= LONG_LINK) copy();
    else this.warnOfLength(link, copy);
  }

  private warnOfLength(link: string, copy: () => void): void {
    this.hasCautioned = true;
    this.close();
    const canOpen = link.length <= LONGEST_LINK;
    const shorter = this.shorterThan(link);
    const copyShorter = shorter && button(words.copyWindow, () => void this.copyLink(shorter, false));
    notify(
      words.longLink({ length: link.length }),
      [canOpen ? words.longLinkHint : words.tooLongLinkHint, ...(shorter ? [words.windowLinkHint(shorter)] : [])],
      [this.saveFileButton(), this.savePageButton(), copyShorter, canOpen && button(words.copyAnyway, copy)],
    );
  }

  /** A link with only the days of the answer's window, if that is much shorter. */
  private shorterThan(link: string): string | undefined {
    const job = this.currentJob();
    const fragment = job?.data !== undefined && this.includeData.checked ? toWindowLink(job) : undefined;
    return fragment && 2 * fragment.length < link.length ? linkTo(fragment) : undefined;
  }

  private async copyLink(link: string, lacksData: boolean): Promise<void> {
    const isLocal = location.protocol === "file:";
    const cautions = [...(lacksData ? [words.bareLinkHint] : []), ...(isLocal ? [words.localLinkHint] : [])];
    try {
      await navigator.clipboard.writeText(link);
    } catch {
      return notify(words.notCopied, [link, ...cautions]);
    }
    this.copy.textContent = words.copied;
    setTimeout(() => this.copy.replaceChildren(words.copyLink), 1500);
    if (cautions.length > 0)
      notify(lacksData ? words.bareLink : words.localLink, cautions, [isLocal && this.savePageButton()]);
    else if (this.hasCautioned) clearNotices();
    this.hasCautioned = cautions.length > 0;
  }
}
