// The page as a whole: which view is showing, and the address that says so.

import { type Job, openLink, type Task, toLink } from "#core";
import { watchForFiles } from "./data/intake";
import { Share } from "./share";
import { byId, fill, h } from "./ui/dom";
import { clearNotices, notify } from "./ui/notices";
import { EstimateView } from "./views/estimate";
import { LabView } from "./views/lab";
import { MethodsView } from "./views/methods";
import { PriceView } from "./views/price";
import type { Shell, View } from "./views/view";

const TITLES = { price: "Price", estimate: "Estimate", lab: "Lab", methods: "Methods" };
type ViewName = keyof typeof TITLES;

const VIEW_OF_TASK: Record<Task, ViewName> = { price: "price", fit: "estimate", simulate: "lab" };

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MS = 300;

const isViewName = (text: string): text is ViewName => Object.hasOwn(TITLES, text);

export class App implements Shell {
  private readonly views;
  private readonly opened = new Set<ViewName>();
  private readonly tabs = new Map<ViewName, HTMLElement>();
  private readonly share = new Share(() => this.view.job());
  private current: ViewName = "price";
  private addressTimer: number | undefined;

  constructor() {
    this.views = {
      price: new PriceView(this),
      estimate: new EstimateView(this),
      lab: new LabView(this),
      methods: new MethodsView(),
    };
    for (const name of Object.keys(TITLES).filter(isViewName)) {
      const tab = h("a", { href: `#${name}` }, TITLES[name]);
      tab.addEventListener("click", (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        this.navigate(name);
      });
      this.tabs.set(name, tab);
    }
    fill(byId("views"), ...this.tabs.values());
    fill(byId("actions"), this.share.element);
    watchForFiles((files) => this.onFiles(files));
    addEventListener("hashchange", () => this.followAddress());
    this.followAddress();
  }

  private get view(): View {
    return this.views[this.current];
  }

  changed(): void {
    this.share.refresh();
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => history.replaceState(null, "", this.address()), ADDRESS_DELAY_MS);
  }

  go(job: Job): void {
    this.navigate(VIEW_OF_TASK[job.task], job);
  }

  /** The address never holds data: it would stay in the browser's history, and go wherever that is synchronised. */
  private address(): string {
    const job = this.view.job();
    return `#${job ? toLink({ ...job, data: undefined }) : this.current}`;
  }

  private navigate(name: ViewName, job?: Job): void {
    if (name === this.current && !job) return;
    history.replaceState(null, "", this.address());
    clearNotices();
    this.show(name, job);
    history.pushState(null, "", this.address());
    scrollTo(0, 0);
  }

  private followAddress(): void {
    const fragment = location.hash.slice(1) || "price";
    clearNotices();
    if (isViewName(fragment)) this.show(fragment);
    else this.openLink(fragment);
  }

  private openLink(fragment: string): void {
    const { job, problems } = openLink(fragment);
    const name = VIEW_OF_TASK[job.task];
    // A link without data applies to the data that is already loaded.
    const data =
      job.data ?? (problems.some((problem) => problem.setting === "data") ? undefined : this.views[name].job()?.data);
    this.show(name, { ...job, data });
    if (problems.length > 0) {
      notify(
        "Part of this link is damaged. The rest has been kept.",
        problems.map(({ message }) => message.replace(/`([^`]*)`/g, "“$1”")),
      );
    }
  }

  private show(name: ViewName, job?: Job): void {
    clearTimeout(this.addressTimer);
    this.current = name;
    fill(byId("main"), this.view.element);
    if (job || !this.opened.has(name)) this.view.open(job);
    this.opened.add(name);
    for (const [tabName, tab] of this.tabs) tab.setAttribute("aria-current", tabName === name ? "page" : "false");
    document.title = `${TITLES[name]} · Backstop`;
    this.share.refresh();
  }

  private onFiles(files: File[]): void {
    this.navigate("estimate");
    this.views.estimate.data.add(files);
  }
}
