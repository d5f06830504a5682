// The page as a whole: which view is showing, the address that says so, and what survives a reload.

import { type Job, openFile, openLink, type Problem, type Task, toLink } from "#core";
import { watchForFiles } from "./data/intake";
import type { Mark } from "./data/sources";
import { asProblem } from "./problem";
import { Share } from "./share";
import { Storage } from "./storage";
import { byId, fill, h } from "./ui/dom";
import { clearNotices, notify, teach } from "./ui/notices";
import { BanksView } from "./views/banks";
import { EstimateView } from "./views/estimate";
import { ExamplesView, exampleOf } from "./views/examples";
import { LabView } from "./views/lab";
import { MethodsView } from "./views/methods";
import { PriceView } from "./views/price";
import type { Shell, View } from "./views/view";

const TITLES = {
  price: "Price",
  estimate: "Estimate",
  banks: "Banks",
  lab: "Lab",
  examples: "Examples",
  methods: "Methods",
};
type ViewName = keyof typeof TITLES;

const VIEW_OF_TASK: Record<Task, ViewName> = {
  price: "price",
  fit: "estimate",
  simulate: "lab",
  panel: "banks",
  sector: "banks",
};

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MS = 250;

const isViewName = (text: string): text is ViewName => Object.hasOwn(TITLES, text);
const quoteNames = (message: string) => message.replace(/`([^`]*)`/g, "“$1”");

export class App implements Shell {
  private readonly views: Record<ViewName, View> = {
    price: new PriceView(this),
    estimate: new EstimateView(this),
    banks: new BanksView(this),
    lab: new LabView(this),
    examples: new ExamplesView(),
    methods: new MethodsView(),
  };
  private readonly opened = new Set<ViewName>();
  private readonly tabs = new Map<ViewName, HTMLElement>();
  private readonly share = new Share(() => this.view.job());
  private readonly storage = new Storage();
  /** Each view's fragment and the mark of its data, from this visit or the last. */
  private fragments: Record<string, string> = {};
  private marks: Record<string, Mark> = {};
  private current: ViewName = "price";
  private addressTimer: number | undefined;
  /** Views open one at a time, because one may first have to read its kept files. */
  private turn = Promise.resolve();

  async start(): Promise<void> {
    watchForFiles((files) => this.inTurn(() => this.onFiles(files)));
    const kept = await this.storage.load("views");
    [this.fragments, this.marks] = [kept?.views ?? {}, kept?.marks ?? {}];
    const fragment = location.hash.slice(1) || (kept?.address ?? "");
    await this.inTurn(() => this.follow(fragment, history.state ?? (fragment === kept?.address ? undefined : "none")));
    this.showTabs();
    fill(byId("actions"), this.share.element);
    // Two entries of the history may differ only in their data, which `hashchange` would miss.
    addEventListener("popstate", ({ state }) => {
      const fragment = location.hash.slice(1);
      clearTimeout(this.addressTimer);
      void this.inTurn(() => this.follow(fragment, state ?? "none"));
    });
  }

  changed(): void {
    this.share.refresh();
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => this.record("replaceState"), ADDRESS_DELAY_MS);
  }

  dataChanged(name: "estimate" | "banks"): void {
    // The panel tells of a change before it has finished taking it in.
    queueMicrotask(() => this.storage.saveData(name, this.views[name].data?.kept ?? {}));
  }

  go(job: Job): void {
    void this.inTurn(() => this.navigate(VIEW_OF_TASK[job.task], job));
  }

  private get view(): View {
    return this.views[this.current];
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    byId("main").setAttribute("aria-busy", "true");
    this.turn = this.turn
      .then(step)
      .catch((error) => notify(quoteNames(asProblem(error).message)))
      .finally(() => byId("main").removeAttribute("aria-busy"));
    return this.turn;
  }

  private showTabs(): void {
    for (const name of Object.keys(TITLES).filter(isViewName)) {
      const tab = h("a", { href: `#${name}`, "aria-current": name === this.current && "page" }, TITLES[name]);
      tab.addEventListener("click", (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        void this.inTurn(() => this.navigate(name));
      });
      this.tabs.set(name, tab);
    }
    fill(byId("views"), ...this.tabs.values());
  }

  /** The address never holds data: it would stay in the browser's history, and go wherever that is synchronised. */
  private record(method: "pushState" | "replaceState"): void {
    clearTimeout(this.addressTimer);
    history[method](this.view.data?.mark ?? "none", "", `#${this.remember()}`);
  }

  /** Stores the view's settings for the next visit, and returns its fragment. */
  private remember(): string {
    const job = this.view.job();
    const address = job ? toLink({ ...job, data: undefined }) : this.current;
    if (job) this.fragments[this.current] = address;
    if (this.view.data) this.marks[this.current] = this.view.data.mark;
    this.storage.saveViews({ address, views: this.fragments, marks: this.marks });
    return address;
  }

  private async navigate(name: ViewName, job?: Job): Promise<void> {
    if (name === this.current && !job) return;
    this.record("replaceState");
    clearNotices();
    await this.show(name, job, job && "none");
    this.record("pushState");
    scrollTo(0, 0);
  }

  /** An address that this page did not write has the mark "none": someone else's link is not for this user's files. */
  private async follow(fragment: string, mark: Mark | undefined): Promise<void> {
    clearNotices();
    if (fragment === "" || isViewName(fragment)) return this.show(fragment || "price", undefined, undefined);
    const { job, problems } = openLink(fragment);
    await this.show(VIEW_OF_TASK[job.task], job, mark);
    const example = exampleOf(job);
    if (example) teach(example.title, example.point);
    this.tell("Part of this link is damaged. The rest has been kept.", problems);
    if (problems.length === 0) this.remember();
  }

  private tell(title: string, problems: Problem[]): void {
    if (problems.length > 0)
      notify(
        title,
        problems.map(({ message }) => quoteNames(message)),
      );
  }

  /** Without a job, a view stays as it is, or as it was at the last visit. */
  private async show(name: ViewName, given: Job | undefined, mark: Mark | undefined): Promise<void> {
    clearTimeout(this.addressTimer);
    const [view, isFirst, last] = [this.views[name], !this.opened.has(name), this.fragments[name]];
    const left = isFirst && last !== undefined ? openLink(last).job : undefined;
    if (isFirst && (name === "estimate" || name === "banks"))
      await view.data?.resume((await this.storage.load(name)) ?? {}, left?.settings, this.marks[name]);
    this.current = name;
    fill(byId("main"), view.element);
    if (given || isFirst) view.open(given ?? left, mark);
    this.opened.add(name);
    for (const [tabName, tab] of this.tabs) tab.setAttribute("aria-current", tabName === name ? "page" : "false");
    document.title = `${TITLES[name]} · Backstop`;
    this.share.refresh();
  }

  private async onFiles(files: File[]): Promise<void> {
    const [first] = files;
    if (
      first &&
      files.length === 1 &&
      /^\s*\{/.test(await first.slice(0, 64).text()) &&
      /"task"|"version"/.test(await first.slice(0, 4096).text())
    ) {
      const opened = openFile(await first.text());
      await this.navigate(VIEW_OF_TASK[opened.job.task], opened.job);
      this.tell("Part of this scenario file is damaged. The rest has been kept.", opened.problems);
      return;
    }
    if (!this.view.data) await this.navigate("estimate");
    this.view.data?.add(files);
  }
}
