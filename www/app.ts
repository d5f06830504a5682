// The page as a whole: which view is showing, the address that says so, and what survives a reload.

import { type Job, type Opened, openLink, type Problem, type Task, toLink } from "#core";
import { openFile, openLink as openLinkWithData } from "#fitter";
import { type DataId, NO_DATA } from "./data/content";
import { readTableOfFirms } from "./data/firm-table";
import { watchForFiles } from "./data/intake";
import { RecentData } from "./data/recent-data";
import { type Language, languageNamed, reloadIn } from "./language";
import { watchForLinks } from "./pasted-link";
import { asProblem, withLabels, withQuotedNames } from "./problem";
import { savedScenario } from "./saved-page";
import { Share } from "./share";
import { Storage } from "./storage";
import { button, byId, fill, h } from "./ui/dom";
import { clearNotices, notify, teach } from "./ui/notices";
import { notePlace } from "./ui/place";
import { BanksView } from "./views/banks";
import { EstimateView } from "./views/estimate";
import { ExamplesView, exampleOf } from "./views/examples";
import { FIRMS, FirmsView, isOfFirms } from "./views/firms";
import { LabView } from "./views/lab";
import { MethodsView } from "./views/methods";
import { PriceView } from "./views/price";
import type { Shell, View } from "./views/view";
import { loadWholeCore } from "./whole-core";
import { translation, words } from "./words";

const VIEW_NAMES = ["price", "estimate", "banks", "lab", "examples", "methods"] as const;
/** A table of firms has no tab of its own, and stands under that of Price. */
type TabName = (typeof VIEW_NAMES)[number];
type ViewName = TabName | "firms";

const VIEW_OF_TASK: Record<Task, ViewName> = {
  price: "price",
  fit: "estimate",
  simulate: "lab",
  panel: "banks",
  sector: "banks",
  fund: "banks",
};

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MS = 250;

const viewOf = (job: Job): ViewName => (isOfFirms(job) ? "firms" : VIEW_OF_TASK[job.task]);
const isViewName = (text: string): text is TabName => VIEW_NAMES.some((name) => name === text);
const takesFiles = (name: ViewName): name is "estimate" | "banks" => name === "estimate" || name === "banks";

async function openAnyLink(fragment: string): Promise<Opened> {
  if (!new URLSearchParams(fragment).has("data")) return openLink(fragment);
  await loadWholeCore();
  return openLinkWithData(fragment);
}

export class App implements Shell {
  private readonly storage = new Storage();
  readonly recentData = new RecentData(this.storage);
  private readonly views = {
    price: new PriceView(this),
    estimate: new EstimateView(this),
    banks: new BanksView(this),
    lab: new LabView(this),
    examples: new ExamplesView(),
    methods: new MethodsView(),
    firms: new FirmsView(this),
  };
  private readonly opened = new Set<ViewName>();
  private readonly places = new Map<ViewName, () => void>();
  private readonly tabs = new Map<ViewName, HTMLElement>();
  private readonly share = new Share(() => this.view.job());
  /** Each view's fragment and the id of its data, from this visit or the last. */
  private fragments: Record<string, string> = {};
  private dataIds: Record<string, DataId> = {};
  private current: ViewName = "price";
  /** Whether the tab of Price last showed a table of firms. */
  private showsFirms = false;
  private addressTimer: number | undefined;
  /** Views open one at a time, because one may first have to read its kept files. */
  private turn = Promise.resolve();
  private waitingTurns = 0;

  async start(): Promise<void> {
    watchForFiles((files) => this.inTurn(() => this.onFiles(files)));
    const kept = await this.storage.load("views");
    [this.fragments, this.dataIds] = [kept?.views ?? {}, kept?.marks ?? {}];
    this.showsFirms = kept?.showsFirms ?? false;
    const fragment = location.hash.slice(1) || (kept?.address ?? "");
    await this.inTurn(async () => {
      if (await this.showSavedScenario()) return;
      const isOwn = history.state !== null || fragment === kept?.address;
      await this.follow(fragment, history.state ?? (isOwn ? undefined : NO_DATA), isOwn);
    });
    this.showTabs();
    fill(byId("actions"), this.share.element, this.languageSwitch());
    byId("footer-actions").append(watchForLinks((pasted) => this.openPasted(pasted)));
    // Two entries of the history may differ only in their data, which `hashchange` would miss.
    addEventListener("popstate", ({ state }) => {
      const fragment = location.hash.slice(1);
      clearTimeout(this.addressTimer);
      void this.inTurn(() => this.follow(fragment, state ?? NO_DATA, state !== null));
    });
  }

  changed(): void {
    this.share.refresh();
    clearTimeout(this.addressTimer);
    // While a view is opening, the address is already the next one's.
    const record = () => (this.waitingTurns > 0 ? this.changed() : this.record("replaceState"));
    this.addressTimer = setTimeout(record, ADDRESS_DELAY_MS);
  }

  go(target: Job | "price" | "estimate", afterwards?: () => void): void {
    void this.inTurn(async () => {
      await (typeof target === "string" ? this.navigate(target) : this.navigate(viewOf(target), target));
      afterwards?.();
    });
  }

  private openPasted(fragment: string): void {
    void this.inTurn(async () => {
      const { job, problems } = await openAnyLink(fragment);
      const language = languageNamed(job.settings.lang);
      await this.navigate(viewOf(job), job);
      this.showProblems(words.damagedLink, problems, job.task);
      if (language) await this.speak(language, false);
    });
  }

  /** A saved page opens on its own scenario, unless the address has moved on to another. */
  private async showSavedScenario(): Promise<boolean> {
    if (savedScenario() === "") return false;
    await loadWholeCore();
    const { job, problems } = openFile(savedScenario());
    if (!["", toLink({ ...job, data: undefined })].includes(location.hash.slice(1))) return false;
    await this.show(viewOf(job), job, NO_DATA);
    this.showProblems(words.damagedFile, problems, job.task);
    return true;
  }

  private languageSwitch(): HTMLElement {
    const [other, name] = translation ? (["en", "English"] as const) : (["zh", "中文"] as const);
    return button(name, () => void this.inTurn(() => this.speak(other, true)), { lang: other, id: "language" });
  }

  /** Every part of the page takes its words when it is made, so another language needs a reload. */
  private async speak(language: Language, isChoice: boolean): Promise<void> {
    // A page that has just loaded has already tried the language of its address.
    if (language === (translation ? "zh" : "en") || this.tabs.size === 0) return;
    const reload = () => reloadIn(language, isChoice);
    this.record("replaceState");

    const hasData = [...this.opened].some((view) => this.views[view].job()?.data !== undefined);
    if ((await this.storage.hasKeptAll()) || !hasData) reload();
    else notify(words.switchLosesFiles, [], [button(words.switchAnyway, reload)]);
  }

  private get view(): View {
    return this.views[this.current];
  }

  private get tab(): TabName {
    return this.current === "firms" ? "price" : this.current;
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    byId("main").setAttribute("aria-busy", "true");
    this.waitingTurns++;
    this.turn = this.turn
      .then(step)
      .catch((error) => notify(withQuotedNames(asProblem(error).message)))
      .finally(() => --this.waitingTurns === 0 && byId("main").removeAttribute("aria-busy"));
    return this.turn;
  }

  private showTabs(): void {
    for (const name of VIEW_NAMES) {
      const tab = h("a", { href: `#${name}`, "aria-current": name === this.tab && "page" }, words.views[name]);
      tab.addEventListener("click", (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        void this.inTurn(() =>
          this.navigate(name === "price" && this.showsFirms && this.tab !== name ? "firms" : name),
        );
      });
      this.tabs.set(name, tab);
    }
    fill(byId("views"), ...this.tabs.values());
  }

  /** The address never holds data: it would stay in the browser's history, and go wherever that is synchronised. */
  private record(method: "pushState" | "replaceState"): void {
    clearTimeout(this.addressTimer);
    history[method](this.view.data?.dataId ?? NO_DATA, "", `#${this.remember()}`);
  }

  /** Stores each view's work for the next visit, and returns the present one's fragment. */
  private remember(): string {
    for (const name of this.opened) {
      const view: View = this.views[name];
      const job = view.job();
      if (job) this.fragments[name] = toLink({ ...job, data: undefined });
      if (view.data) this.dataIds[name] = view.data.dataId;
      if (!takesFiles(name)) continue;

      const { own, opened } = this.views[name].data.kept;
      if (own) this.storage.save(name, own);
      if (opened) this.storage.save(`${name} opened`, opened);
    }
    const address = this.fragments[this.current] ?? this.current;
    this.storage.save("views", { address, views: this.fragments, marks: this.dataIds, showsFirms: this.showsFirms });
    return address;
  }

  private async navigate(name: ViewName, job?: Job): Promise<void> {
    if (name === this.current && !job) return;
    this.record("replaceState");
    clearNotices();
    await this.show(name, job, job && NO_DATA);
    this.record("pushState");
    scrollTo(0, 0);
  }

  /** An address that this page did not write has no data: someone else's link is not for this user's files. */
  private async follow(fragment: string, dataId: DataId | undefined, isOwn: boolean): Promise<void> {
    clearNotices();
    if (fragment === "" || isViewName(fragment)) return this.show(fragment || "price", undefined, undefined);
    const { job, problems } = await openAnyLink(fragment);
    const [name, language] = [viewOf(job), languageNamed(job.settings.lang)];
    const isAsLeft = isOwn && this.stillShows(name, job, dataId);
    await this.show(name, isAsLeft ? undefined : job, dataId);

    const example = exampleOf(job);
    if (example) teach(example.title, example.point);
    // In the user's own work a faulty input has its message at its field.
    if (!isOwn) this.showProblems(words.damagedLink, problems, job.task);
    if (problems.length === 0) this.remember();

    if (isAsLeft) this.places.get(name)?.();
    else if (!isOwn) scrollTo(0, 0);
    if (language) await this.speak(language, false);
  }

  private stillShows(name: ViewName, job: Job, dataId: DataId | undefined): boolean {
    const view: View = this.views[name];
    const shown = this.opened.has(name) && view.job();
    if (!shown || job.data !== undefined || (view.data?.dataId ?? NO_DATA) !== dataId) return false;
    return toLink({ ...shown, data: undefined }) === toLink(job);
  }

  private showProblems(title: string, problems: Problem[], task: Task): void {
    if (problems.length > 0)
      notify(
        title,
        problems.map(({ message }) => withLabels(message, task)),
      );
  }

  /** Without a job, a view stays as it is, or as it was at the last visit. */
  private async show(name: ViewName, given: Job | undefined, dataId: DataId | undefined): Promise<void> {
    clearTimeout(this.addressTimer);
    const view: View = this.views[name];
    const [isFirst, last] = [!this.opened.has(name), this.fragments[name]];
    const job = given ?? (isFirst && last !== undefined ? openLink(last).job : undefined);
    // The language is the page's, not a view's.
    delete job?.settings.lang;
    if (isFirst && takesFiles(name))
      for (const slot of ["opened", "own"] as const) {
        const kept = await this.storage.load(slot === "own" ? name : `${name} opened`);
        if (kept) await this.views[name].data.resume(slot, kept);
      }
    if (job) await view.data?.prepare(job, dataId ?? this.dataIds[name]);
    if (name !== this.current) this.places.set(this.current, notePlace(this.view.element));
    this.current = name;
    if (this.tab === "price") this.showsFirms = name === "firms";
    fill(byId("main"), view.element);
    if (job || isFirst) view.open(job);
    // The link or the cell that had the focus is gone.
    if (this.opened.size > 0 && document.activeElement === document.body) byId("main").focus({ preventScroll: true });
    this.opened.add(name);
    for (const [tabName, tab] of this.tabs) tab.setAttribute("aria-current", tabName === this.tab ? "page" : "false");
    document.title = words.title({ view: words.views[this.tab] });
    this.share.refresh();
  }

  private async onFiles(files: File[]): Promise<void> {
    const [first] = files;
    if (
      first &&
      files.length === 1 &&
      /^\s*\{/.test(await first.slice(0, 64).text()) &&
      /"task"\s*:|^\s*\{\s*"version"\s*:\s*\d+\s*[,}]/.test(await first.slice(0, 4096).text())
    ) {
      await loadWholeCore();
      const opened = openFile(await first.text());
      await this.navigate(viewOf(opened.job), opened.job);
      this.showProblems(words.damagedFile, opened.problems, opened.job.task);
      return;
    }
    if (first && files.length === 1 && this.tab === "price" && (await this.takeTableOfFirms(first))) return;
    const name = takesFiles(this.current) ? this.current : "estimate";
    await this.views[name].data.receive(files, () => this.navigate(name));
  }

  /** False if the file is no such table. */
  private async takeTableOfFirms(file: File): Promise<boolean> {
    const table = await readTableOfFirms(file);
    if (table?.file.problem) notify(file.name, [withLabels(table.file.problem.message, "price")]);
    else if (table) {
      const settings = this.current === "firms" ? this.views.firms.job().settings : FIRMS;
      await this.navigate("firms", { task: "price", settings, data: table.tidy });
    }
    return table !== undefined;
  }
}
