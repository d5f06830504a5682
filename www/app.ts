// The page as a whole: which view is showing, the address that says so, and what survives a reload.

import { type Job, type Opened, openFile, openLink, type Task, toLink } from "#core";
import { watchForFiles } from "./data/intake";
import { asProblem } from "./problem";
import { Share } from "./share";
import { Storage } from "./storage";
import { byId, fill, h } from "./ui/dom";
import { clearNotices, notify } from "./ui/notices";
import { BanksView } from "./views/banks";
import { EstimateView } from "./views/estimate";
import { ExamplesView } from "./views/examples";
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
  /** Each view's fragment, from this visit or the last. */
  private remembered: Record<string, string> = {};
  private current: ViewName = "price";
  private addressTimer: number | undefined;
  /** Views open one at a time, because one may first have to read its kept files. */
  private turn = Promise.resolve();

  async start(): Promise<void> {
    watchForFiles((files) => this.inTurn(() => this.onFiles(files)));
    const kept = await this.storage.load("views");
    this.remembered = kept?.views ?? {};
    const fragment = location.hash.slice(1) || (kept?.address ?? "");
    // Someone else's link must not be answered with this user's files.
    await this.inTurn(() => this.follow(fragment, fragment === kept?.address || history.state === "own"));
    this.showTabs();
    fill(byId("actions"), this.share.element);
    addEventListener("hashchange", () => this.inTurn(() => this.follow(location.hash.slice(1), true)));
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
    const job = this.view.job();
    const address = job ? toLink({ ...job, data: undefined }) : this.current;
    history[method]("own", "", `#${address}`);
    if (job) this.remembered[this.current] = address;
    this.storage.saveViews({ address, views: this.remembered });
  }

  private async navigate(name: ViewName, job?: Job): Promise<void> {
    if (name === this.current && !job) return;
    this.record("replaceState");
    clearNotices();
    await this.show(name, job, job === undefined);
    this.record("pushState");
    scrollTo(0, 0);
  }

  private async follow(fragment: string, usesOwnData: boolean): Promise<void> {
    clearNotices();
    if (fragment === "" || isViewName(fragment)) return this.show(fragment || "price", undefined, true);
    const { job, problems } = openLink(fragment);
    await this.show(VIEW_OF_TASK[job.task], job, usesOwnData && !problems.some(({ setting }) => setting === "data"));
    this.tell("Part of this link is damaged. The rest has been kept.", { job, problems });
  }

  private tell(title: string, { problems }: Opened): void {
    if (problems.length > 0)
      notify(
        title,
        problems.map(({ message }) => quoteNames(message)),
      );
  }

  /** With `usesOwnData`, a job that has no data takes what the view has, or had at the last visit. */
  private async show(name: ViewName, given: Job | undefined, usesOwnData: boolean): Promise<void> {
    clearTimeout(this.addressTimer);
    const [view, isFirst, last] = [this.views[name], !this.opened.has(name), this.remembered[name]];
    const job = given ?? (isFirst && last !== undefined ? openLink(last).job : undefined);
    if (isFirst && usesOwnData && job && (name === "estimate" || name === "banks")) {
      await view.data?.resume((await this.storage.load(name)) ?? {}, job.settings.bank);
    }
    this.current = name;
    fill(byId("main"), view.element);
    if (job || isFirst) view.open(job && { ...job, data: job.data ?? (usesOwnData ? view.data?.tidy : undefined) });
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
      this.tell("Part of this scenario file is damaged. The rest has been kept.", opened);
      return;
    }
    if (!this.view.data) await this.navigate("estimate");
    this.view.data?.add(files);
  }
}
