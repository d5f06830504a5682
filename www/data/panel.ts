// A view's choice of data. It reads and fetches, reports what came of it to `next`, and carries out the effects.

import type { Job, Presentation, Task, Warning } from "#core";
import type { FilePreview } from "#reader";
import type { KeptSource } from "../storage";
import { button, fill, h, keepingFocus } from "../ui/dom";
import { choicesOf, type Form } from "../ui/form";
import type { Settings } from "../ui/form-plan";
import { ask, clearNotices, notify, withdrawQuestion } from "../ui/notices";
import { loadWholeCore } from "../whole-core";
import { words } from "../words";
import { Cancelled } from "../worker/engine";
import type { Entry } from "../worker/reader-worker";
import { type DataContent, type DataId, NO_DATA } from "./content";
import { copiesOf, dropzone, invitation, templateButton } from "./intake";
import { FileLibrary } from "./library";
import { outlineOf } from "./outline";
import { Preview } from "./preview";
import { bankName, hasBank, hasDebt } from "./reading";
import type { RecentData } from "./recent-data";
import {
  type DataState,
  dataId,
  dataOnView,
  initialState,
  kept,
  type OwnFiles,
  settingsFor,
  shows,
  showsExample,
  wantedBank,
} from "./state";
import { type DataEvent, type Effect, next } from "./transitions";

interface Listener {
  /** Other data is on view, so the answer is void. */
  onNewData(): void;
  /** The files have changed but the answer has not. */
  onNewDataId(): void;
}

export class DataPanel {
  readonly element: HTMLElement;
  readonly preview: Preview;
  readonly invitation = invitation();
  private readonly choices = h("p", { class: "examples" });
  private readonly otherData = h("details", { class: "other-data", open: true });
  private readonly examples: [name: string, label: string][];
  private readonly library: FileLibrary;
  private state: DataState;
  private isOpeningForFiles = false;
  private isExamplePutOff = false;

  constructor(
    private readonly task: Task,
    private readonly form: Form,
    private readonly recentData: RecentData,
    private readonly listener: Listener,
  ) {
    this.state = initialState(task === "fit");
    this.examples = choicesOf(task, "example");
    this.library = new FileLibrary(
      this.state.isOneBank,
      () => wantedBank(this.state),
      (files, ids) => this.onRead(files, ids),
    );
    this.preview = new Preview(task, form, this.library, (bank) => this.dispatch({ type: "bankChosen", bank }));
    this.otherData.append(h("summary", {}, words.otherData), this.choices, templateButton());
    const parts = [dropzone(), this.preview.choices, this.otherData, this.library.status.element];
    this.element = h("div", { class: "group data" }, ...parts);
  }

  job(): Job {
    return { task: this.task, settings: this.form.values, data: dataOnView(this.state) };
  }

  /** Notes on the user's files stand beside those files, and need not also follow the answer. */
  withoutRepeats(presentation: Presentation): Presentation {
    const beside = (this.showsFiles && this.preview.element.open && this.library.reading?.preview.warnings) || [];
    const isRepeat = ({ message, serious }: Warning) => !serious && beside.some((other) => other.message === message);
    return { ...presentation, warnings: presentation.warnings.filter((warning) => !isRepeat(warning)) };
  }

  get dataId(): DataId {
    return dataId(this.state);
  }

  get kept(): { own?: KeptSource; opened?: KeptSource } {
    return kept(this.state);
  }

  /** Takes back the files, or the opened data, of the last visit. */
  async resume(stored: KeptSource | DataContent): Promise<void> {
    if ("mark" in stored) await this.take(await this.recentData.get(stored.mark), stored.settings);
    else await this.take(stored, undefined);
  }

  /** Fetches the data for a job that is about to be opened: its own, or that which `id` names, or that on view. */
  async prepare({ data, settings }: Job, id = this.dataId): Promise<void> {
    if (data === undefined && settings.example) return;
    const isOwn = data === undefined && id !== NO_DATA && id === this.state.own?.id;
    const fetched = async () =>
      this.take(data === undefined ? await this.recentData.get(id) : { tidy: data }, settings);
    if (!(await (isOwn ? this.restoreFiles(settings) : fetched()))) this.dispatch({ type: "dataMissing", id });
  }

  open(settings: Settings): void {
    this.dispatch({ type: "jobOpened", settings });
  }

  /** Opens this view by `show`, and adds the files. An example that they are about to replace is not worked out. */
  async receive(files: File[], show: () => Promise<void>): Promise<void> {
    this.library.prepare();
    try {
      this.isOpeningForFiles = true;
      await show().finally(() => {
        this.isOpeningForFiles = false;
      });
      await this.add(files);
    } catch (error) {
      this.resumeExample();
      throw error;
    }
  }

  private resumeExample(): void {
    if (this.isExamplePutOff) this.restart();
  }

  /** Files with no bank of their own, such as rates, add to opened data. All others join the user's. */
  private async add(given: File[]): Promise<void> {
    const [files] = await Promise.all([copiesOf(given), this.loadOutliner()]);
    const { opened } = this.state;
    clearNotices();
    if (!opened || !shows(this.state, "opened")) return this.library.add(files);
    try {
      const added = await this.library.addTo(opened.tidy, files);
      if (!added) return this.library.add(files);
      const id = this.recentData.put({ tidy: added.tidy });
      this.dispatch({ type: "filesJoined", to: opened.id, id, names: files.map(({ name }) => name), ...added });
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
  }

  /** Follows a change in the form. */
  refresh(): void {
    this.followForm();
    this.preview.showSoon(this.job(), this.showsFiles);
  }

  private get showsFiles(): boolean {
    return shows(this.state, "own");
  }

  private dispatch(event: DataEvent): void {
    if (event.type !== "edited") withdrawQuestion();
    const [state, ...effects] = next(this.state, event);
    this.state = state;
    for (const effect of effects) this.perform(effect);
    this.showChoices();
  }

  private perform(effect: Effect): void {
    switch (effect.type) {
      case "openForm":
        this.form.open(effect.settings);
        this.followForm();
        break;
      case "setForm":
        this.form.set(effect.settings);
        this.followForm();
        break;
      case "submit":
        this.form.update({});
        break;
      case "restart":
        this.restart();
        break;
      case "showFiles":
        this.preview.show(this.job(), this.showsFiles);
        this.listener.onNewDataId();
        break;
      case "readBank":
        this.refresh();
        this.library.refetch();
        break;
      case "findExtent":
        this.dispatch({ type: "extentFound", extent: this.extent() });
        break;
      case "notify":
        notify(effect.title, effect.details);
        break;
      case "clearNotices":
        clearNotices();
        break;
      default:
        effect satisfies never;
    }
  }

  private restart(): void {
    this.foldWhatIsSettled();
    this.preview.show(this.job(), this.showsFiles);
    this.isExamplePutOff = this.isOpeningForFiles && showsExample(this.state);
    if (!this.isExamplePutOff) this.listener.onNewData();
  }

  /** Once the user's files give a whole bank, the examples and the fields that would stand in for them step back. */
  private foldWhatIsSettled(): void {
    const { settings, own, opened } = this.state;
    const hasFiles = this.showsFiles && own?.tidy !== undefined;
    const isTyped = Boolean(settings.debt ?? settings.shares ?? settings.rate);
    // The way back to opened data stands among the examples, where nobody would look for it.
    if (!this.otherData.contains(document.activeElement)) this.otherData.open = !hasFiles || opened !== undefined;
    this.form.setFolded(words.theBank, hasFiles && own.hasDebt && !isTyped);
  }

  /** One bank's data is outlined as soon as it is on view. */
  private async loadOutliner(): Promise<void> {
    if (this.state.isOneBank) await loadWholeCore();
  }

  private followForm(): void {
    this.dispatch({ type: "edited", settings: this.form.values });
  }

  /** False if there was nothing to take, or it could not be read. */
  private async take(content: DataContent | undefined, settings: Settings | undefined): Promise<boolean> {
    // The fields of a stored record may be present but undefined.
    const { entries, tidy }: { entries?: Entry[]; tidy?: string } = content ?? {};
    if (content) await this.loadOutliner();
    if (entries) return this.restoreFiles(settings, entries);
    if (tidy === undefined) return false;
    this.dispatch({ type: "dataOpened", id: this.recentData.put({ tidy }), tidy, settings });
    return true;
  }

  /** Goes back to some settings and their files, by default the present ones. False if those cannot be read. */
  private async restoreFiles(settings: Settings | undefined, entries?: Entry[]): Promise<boolean> {
    let { own } = this.state;
    if (entries || (own?.chosenBank !== undefined && own.chosenBank !== settings?.bank)) {
      try {
        await this.library.restore(entries ?? this.library.reading?.entries ?? [], settings?.bank);
      } catch {
        return false;
      }
      own = this.keepReading();
    }
    this.dispatch({ type: "filesRestored", own, settings });
    return true;
  }

  /** Puts the library's files among the recent data, and describes them. */
  private keepReading(): OwnFiles | undefined {
    const { reading } = this.library;
    if (!reading) return undefined;
    const { entries, tidy, bank: chosenBank, renaming, preview } = reading;
    const id = entries.length > 0 ? this.recentData.put({ entries }) : NO_DATA;
    return { id, tidy, chosenBank, renaming, bankName: bankName(reading), hasDebt: preview.files.some(hasDebt) };
  }

  private onRead(files: FilePreview[], added: number[]): void {
    const arrived = files.length === 0 ? "nothing" : files.some(hasBank) ? "bank" : "other";
    this.dispatch({ type: "filesRead", own: this.keepReading(), arrived });
    this.resumeExample();
    if (arrived === "bank" && this.state.isOneBank && this.showsFiles) this.askWhichBank(added);
  }

  /** Files seldom say whose they are, so new prices may be for the earlier balance sheet or for another bank. */
  private askWhichBank(added: number[]): void {
    const { entries = [], preview } = this.library.reading ?? {};
    const earlier = preview?.files.filter((_, k) => !added.includes(entries[k]?.id ?? -1)) ?? [];
    if (added.length === 0 || this.library.replaced.length > 0 || !earlier.some(hasBank)) return;
    const startAnother = () => {
      this.dispatch({ type: "anotherBankStarted" });
      this.library.keepOnly(added);
    };
    ask(words.whichBank, button(words.startAnother, startAnother), button(words.keepTogether, clearNotices));
  }

  private extent(): [string, string] | undefined {
    const job = this.job();
    return this.state.isOneBank && job.data !== undefined ? outlineOf(job).extent : undefined;
  }

  private async chooseSource(source: "own" | "opened"): Promise<void> {
    const settings = settingsFor(this.state, source);
    if (source === "opened" || (await this.restoreFiles(settings)))
      this.dispatch({ type: "sourceChosen", source, settings });
  }

  private showChoices(): void {
    const { state } = this;
    this.invitation.hidden = !state.settings.example;
    const choice = (id: string, label: string, isChosen: boolean, choose: () => void) =>
      button(label, choose, { id: `show-${id}`, "aria-pressed": String(isChosen) });
    const examples = this.examples.map(([example, label]) =>
      choice(example, label, example === state.settings.example, () =>
        this.dispatch({ type: "exampleChosen", example }),
      ),
    );
    const source = (name: "own" | "opened", label: string) =>
      state[name]?.tidy !== undefined && choice(name, label, shows(state, name), () => void this.chooseSource(name));
    keepingFocus(() =>
      fill(this.choices, ...examples, source("own", words.ownData), source("opened", words.openedData)),
    );
  }
}
