// A view's choice of data, on the page. The desk holds the state; this passes the user's actions to it and shows it.

import { describeSettings, type Job, type Presentation, type Task, type Warning } from "#core";
import { asProblem } from "../problem";
import type { KeptSource } from "../storage";
import { button, type Child, fill, h, keepingFocus } from "../ui/dom";
import { choicesOf, type Form } from "../ui/form";
import type { Settings } from "../ui/form-plan";
import { clearNotices, notify } from "../ui/notices";
import type { Removable } from "../ui/said";
import { loadWholeCore } from "../whole-core";
import { words } from "../words";
import { Cancelled } from "../worker/engine";
import { type DataContent, type DataId, NO_DATA } from "./content";
import { type Change, removing, withBanks } from "./corrections";
import { Desk, type Outcome } from "./desk";
import { copiesOf, dropzone, invitation, templateButton } from "./intake";
import { question, refusals } from "./objections";
import { Preview } from "./preview";
import { bankCorrections, fileLabel, hasDebt } from "./reading";
import type { RecentData } from "./recent-data";
import { type DataState, dataId, dataOnView, isAsking, kept, recordOnView, type Slot, settingsOnView } from "./state";
import { WorkerReader } from "./worker-reader";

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
  /** Why a file is not used, which stands above the answer. */
  readonly refusals = h("div", { class: "stack remedies", role: "alert" });
  private readonly choices = h("p", { class: "examples" });
  private readonly otherData = h("details", { class: "other-data", open: true });
  private readonly reader = new WorkerReader();
  private readonly desk: Desk;
  private readonly task: Task;
  /** What the answer on view is for. */
  private shown: { key: string; data: string | undefined } = { key: "", data: undefined };
  /** Why the last files could not be read at all. */
  private failure = "";
  /** An example that files are about to replace is not worked out. */
  private isAwaitingFiles = false;
  private isExamplePutOff = false;

  constructor(
    tasks: readonly [Task, ...Task[]],
    private readonly form: Form,
    recentData: RecentData,
    private readonly listener: Listener,
  ) {
    [this.task] = tasks;
    const settings = tasks.flatMap((task) => describeSettings(task));
    const isMethod = (name: string) => settings.some((setting) => setting.name === name && setting.is_method);
    this.desk = new Desk({ isOneBank: this.isOneBank, isMethod }, this.reader, recentData);
    this.preview = new Preview(
      this.task,
      form,
      (change) => this.revise(change),
      (bank, shown) => void this.act(() => this.desk.chooseBank(bank, shown)),
    );
    this.otherData.append(h("summary", {}, words.otherData), this.choices, templateButton());
    const parts = [dropzone(), this.preview.choices, this.otherData, this.reader.status.element];
    this.element = h("div", { class: "group data" }, ...parts);
  }

  job(): Job {
    return { task: this.task, settings: this.form.values, data: dataOnView(this.state) };
  }

  get dataId(): DataId {
    return dataId(this.state);
  }

  get kept(): Record<Slot, KeptSource | undefined> {
    return { own: kept(this.state.own), opened: kept(this.state.opened) };
  }

  /** What stands in place of the answer, if anything must. */
  withholding(): Child {
    const reading = recordOnView(this.state)?.reading;
    if (!reading || !isAsking(this.state)) return undefined;
    return question(reading, this.isOneBank, (answer) => void this.act(() => this.desk.answer(answer)));
  }

  /** The banks that were left out or paired. */
  get said(): Removable[] {
    const reading = recordOnView(this.state)?.reading;
    const all = reading ? bankCorrections(reading) : [];
    return all.map(({ name, same_as: other }) => ({
      label: other ? words.pairedBank({ name, other }) : words.leftOutBank({ name }),
      remove: () => this.revise(withBanks(all.filter((correction) => correction.name !== name))),
    }));
  }

  /** Notes on the user's files stand beside those files, and need not also follow the answer. */
  withoutRepeats(presentation: Presentation): Presentation {
    const beside = (this.preview.element.open && recordOnView(this.state)?.reading.preview.warnings) || [];
    const isRepeat = ({ code, message, serious }: Warning) =>
      (code === "left-out-as-asked" && this.said.length > 0) ||
      (!serious && beside.some((it) => it.message === message));
    return { ...presentation, warnings: presentation.warnings.filter((warning) => !isRepeat(warning)) };
  }

  async resume(slot: Slot, stored: KeptSource | DataContent): Promise<void> {
    await this.loadOutliner();
    await this.reader.inTurn(() => this.desk.resume(slot, stored));
  }

  async prepare({ data, settings }: Job, id = this.dataId): Promise<void> {
    if (data === undefined && settings.example) return;
    if (data !== undefined || id !== NO_DATA) await this.loadOutliner();
    if (!(await this.reader.inTurn(() => this.desk.prepare(settings, data, id)))) notify(words.dataGone);
  }

  open(settings: Settings): void {
    this.failure = "";
    this.desk.open(settings);
    this.form.open(settingsOnView(this.state));
    this.desk.edit(this.form.values);
    this.restart();
  }

  /** Opens this view by `show`, and adds the files. */
  async receive(files: File[], show: () => Promise<void>): Promise<void> {
    this.reader.prepare();
    this.isAwaitingFiles = true;
    const ready = show().then(() => Promise.all([copiesOf(files), this.loadOutliner()]));
    const add = async () => this.desk.add((await ready)[0]);
    await ready.catch(() => {});
    this.isAwaitingFiles = false;
    void this.act(add, files);
  }

  /** Follows a change in the form. */
  refresh(): void {
    this.desk.edit(this.form.values);
    this.preview.showSoon(this.job());
  }

  private get state(): DataState {
    return this.desk.state;
  }

  private get isOneBank(): boolean {
    return this.task === "fit";
  }

  /** One bank's data is outlined as soon as it is on view. */
  private async loadOutliner(): Promise<void> {
    if (this.isOneBank) await loadWholeCore();
  }

  private revise(change: Change): void {
    void this.act(() => this.desk.revise(change));
  }

  /** Runs one of the desk's actions, and shows what came of it. */
  private act(action: () => Promise<Outcome> | Promise<void>, added: File[] = []): Promise<void> {
    const names = added.map(({ name }) => fileLabel(name));
    clearNotices();
    return this.reader.inTurn(async () => {
      try {
        this.failure = "";
        const { replaced = [], hasCleared, hasJoined } = (await action()) ?? {};
        if (replaced.length > 0) notify(words.replaced({ names: replaced }));
        else if (hasCleared) notify(words.clearedWithFiles);
        else if (hasJoined) notify(words.addedToOpened({ names }));
      } catch (error) {
        if (!(error instanceof Cancelled)) {
          this.failure = words.unreadable({ names, reason: asProblem(error).message });
          this.desk.leaveExample();
        }
      }
      this.follow();
    });
  }

  /** Brings the form and the answer into line with the state. */
  private follow(): void {
    const settings = settingsOnView(this.state);
    const isOtherData = this.shown.key !== this.key || this.shown.data !== dataOnView(this.state);
    if (isOtherData || JSON.stringify(settings) !== JSON.stringify(this.form.values)) {
      this.form.open(settings);
      this.form.update({});
    }
    if (isOtherData || this.isExamplePutOff) this.restart();
    else this.showData();
    this.listener.onNewDataId();
  }

  /** With the data, this says whether an answer is still that of what is on view. */
  private get key(): string {
    const { example, bank } = settingsOnView(this.state);
    return [this.state.source, example, this.isOneBank && bank, isAsking(this.state) && this.dataId].join();
  }

  private restart(): void {
    this.shown = { key: this.key, data: dataOnView(this.state) };
    this.foldWhatIsSettled();
    this.showData();
    this.isExamplePutOff = this.isAwaitingFiles && this.state.source === "example";
    if (!this.isExamplePutOff) this.listener.onNewData();
  }

  /** Once the user's files give a whole bank, the examples and the fields that would stand in for them step back. */
  private foldWhatIsSettled(): void {
    const { source, own, opened } = this.state;
    const { debt, shares, rate } = settingsOnView(this.state);
    const hasFiles = source === "own" && own?.reading.tidy !== undefined;
    // The way back to opened data stands among the examples, where nobody would look for it.
    if (!this.otherData.contains(document.activeElement)) this.otherData.open = !hasFiles || opened !== undefined;
    this.form.setFolded(words.theBank, hasFiles && hasDebt(own.reading) && !(debt ?? shares ?? rate));
  }

  private showData(): void {
    const reading = recordOnView(this.state)?.reading;
    const refused = reading ? refusals(reading, this.task, (id) => this.revise(removing(id))) : [];
    fill(this.refusals, this.failure && h("p", { class: "refusal" }, this.failure), ...refused);
    this.preview.show(this.job(), reading);
    this.invitation.hidden = this.state.source !== "example";
    this.showChoices();
  }

  private showChoices(): void {
    const { state, desk } = this;
    const choice = (id: string, label: string, isChosen: boolean, choose: () => void) =>
      button(label, choose, { id: `show-${id}`, "aria-pressed": String(isChosen) });
    const examples = choicesOf(this.task, "example").map(([example, label]) =>
      choice(example, label, example === settingsOnView(state).example, () => {
        this.failure = "";
        desk.chooseExample(example);
        this.follow();
      }),
    );
    const source = (slot: Slot, label: string) =>
      state[slot] !== undefined &&
      state[slot].id !== NO_DATA &&
      choice(slot, label, state.source === slot, () => this.chooseSource(slot));
    keepingFocus(() =>
      fill(this.choices, ...examples, source("own", words.ownData), source("opened", words.openedData)),
    );
  }

  /** Only a link that awaits data may need the files to be read again, so any other choice need not wait its turn. */
  private chooseSource(slot: Slot): void {
    if (this.state.source === "awaited") return void this.act(() => this.desk.chooseSource(slot));
    clearNotices();
    void this.desk.chooseSource(slot);
    this.follow();
  }
}
