// A task's settings as a form. It holds them as the text that was typed; only the core reads them, and
// says which of them apply.

import { describeSettings, type InForce, inForce, type Problem, type Task, type Topic, underMethod } from "#core";
import { withLabels } from "../problem";
import { words } from "../words";
import { Menu } from "./controls";
import { h, setAttributes, setText } from "./dom";
import { Field } from "./field";
import { type FieldPlan, type GroupPlan, type Illustration, namesOf, type Settings } from "./form-plan";
import { isPrinting, onAppearanceChange } from "./theme";

interface Entry {
  field: Field;
  plan: FieldPlan;
  group: GroupPlan;
}

/** The values of a setting that is a choice, each with its label. */
export function choicesOf(task: Task, setting: string): [value: string, label: string][] {
  const kind = describeSettings(task).find(({ name }) => name === setting)?.kind;
  return kind?.type === "choice" ? kind.of : [];
}

export class Form {
  readonly element: HTMLFormElement;
  /** The fields of each topic that has any. */
  readonly questions = new Map<Topic, HTMLElement>();
  private readonly asked = new Set<Topic>();
  private questionProblems: Problem[] = [];
  private problem: Problem | undefined;
  private settings: Settings = {};
  private core: InForce = { in_use: [], defaults: {} };
  /** The settings whose fields are hidden. */
  private unused = new Set<string>();
  private readonly entries = new Map<string, Entry>();
  private readonly groups = new Map<GroupPlan, HTMLDetailsElement>();
  private readonly unfoldedForPaper: HTMLDetailsElement[] = [];
  private readonly gists = new Map<GroupPlan, HTMLElement>();
  private readonly illustrations: Illustration[] = [];

  constructor(
    /** A form that serves several tasks is told which is on view. */
    public task: Task,
    private readonly plans: GroupPlan[],
    /** It is told which field changed, if the user changed one. */
    private readonly onChange: (name?: string) => void,
    alsoOf: Task[] = [],
  ) {
    const known = new Map(
      [...alsoOf, task].flatMap((each) => describeSettings(each)).map((setting) => [setting.name, setting]),
    );
    for (const group of plans) {
      const fields = group.fields.map((entry) => {
        const plan = typeof entry === "string" ? { name: entry } : entry;
        const setting = known.get(plan.name);
        if (!setting) throw new Error(`${task} has no setting ${plan.name}.`);
        const field = new Field(setting, `${task}-${plan.name}`, plan.slider !== undefined, (text) =>
          this.onInput(plan.name, text),
        );
        this.entries.set(plan.name, { field, plan, group });
        return field.element;
      });
      if (group.question) {
        this.questions.set(group.question.topic, h("div", { class: "question-fields" }, ...fields));
        continue;
      }
      const illustration = group.illustration?.();
      if (illustration) this.illustrations.push(illustration);
      if (group.isFolded || group.usual) this.gists.set(group, h("small", { class: "gist" }));
      this.groups.set(
        group,
        h(
          "details",
          { class: "group", open: !group.isFolded },
          h("summary", {}, h("span", {}, group.title), this.gists.get(group)),
          ...fields,
          illustration?.element,
        ),
      );
    }
    this.element = h("form", { novalidate: true, "aria-label": words.inputs }, ...this.groups.values());
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      onChange();
    });
    onAppearanceChange(() => this.followPrinting());
  }

  /** The settings in force. Those whose fields are hidden are remembered, but not used. */
  get values(): Settings {
    return Object.fromEntries(
      Object.entries(this.settings).filter(([name, text]) => text !== "" && !this.unused.has(name)),
    );
  }

  private load(settings: Settings): void {
    this.settings = { ...settings };
    for (const [name, { field, plan }] of this.entries) {
      if (plan.isInPercent) field.setInPercent(plan.isInPercent(settings));
      field.control.text = settings[name] ?? "";
    }
    this.refresh();
  }

  /** Shows a job's settings. `spare` fills only the fields that its model hides, so that another gives an answer at once. */
  open(settings: Settings, spare: Settings = {}): void {
    this.settings = settings;
    for (const group of this.plans) {
      const isAsked = namesOf(group).some((name) => settings[name] && settings[name] !== "no");
      if (group.question) this.asked[isAsked ? "add" : "delete"](group.question.topic);
    }
    this.consultCore();
    const hidden = Object.entries(spare).filter(([name]) => this.entries.has(name) && !this.isInUse(name));
    this.load({ ...Object.fromEntries(hidden), ...settings });
    // Nothing that a link sets should be out of sight.
    for (const [name, { field, group }] of this.entries) {
      if (!group.question && settings[name] && settings[name] !== field.control.standard) field.unfold();
    }
  }

  /** Changes some settings, without reporting it. */
  set(changes: Settings): void {
    this.load({ ...this.settings, ...changes });
  }

  /** Changes some settings, as if the user had typed them. Empty text unsets one. */
  update(changes: Settings): void {
    this.set(changes);
    this.onChange();
  }

  /** What a setting comes to, whether it is given or not. */
  effective(name: string): string | undefined {
    return this.values[name] ?? this.core.defaults[name];
  }

  /** Leaves to a method every setting that it chooses. */
  useMethod(method: string): void {
    this.load(underMethod({ task: this.task, settings: this.settings, data: undefined }, method).settings);
    this.onChange("method");
  }

  offers(topic: Topic): boolean {
    const applies = (group: GroupPlan) => namesOf(group).some((name) => this.core.in_use.includes(name));
    return this.plans.some((group) => group.question?.topic === topic && applies(group));
  }

  isAsked(topic: Topic): boolean {
    return this.asked.has(topic);
  }

  /** Puts a question, with these settings or else those that it last had, or withdraws it. */
  ask(topic: Topic, isAsked: boolean, given: Settings = {}): void {
    const group = this.plans.find(({ question }) => question?.topic === topic);
    this.asked[isAsked ? "add" : "delete"](topic);
    const isNew =
      isAsked && group && namesOf(group).every((name) => [undefined, "", "no"].includes(this.settings[name]));
    this.update({ ...(isNew && group.question?.opening(this.values)), ...given });
  }

  /** The settings that belong to questions. */
  get questionNames(): string[] {
    return this.plans.flatMap((group) => (group.question ? namesOf(group) : []));
  }

  setFolded(title: string, isFolded: boolean): void {
    for (const [group, element] of this.groups) if (group.title === title) element.open = !isFolded;
  }

  /** The number in a field, in the unit that it shows; NaN if it is not plain. */
  number(name: string): number {
    return this.entries.get(name)?.field.box?.number ?? Number.NaN;
  }

  /** Clears any error, and shows what the empty fields came to. */
  showSuccess(implied: Settings): void {
    this.showProblem(undefined);
    for (const [name, { field }] of this.entries) field.box?.suggest(this.settings[name] ? undefined : implied[name]);
    this.showNumbers();
  }

  showProblem(problem: Problem | undefined): void {
    this.problem = problem;
    for (const [name, { field }] of this.entries) {
      const own = [problem, ...this.questionProblems].find((each) => each?.setting === name);
      if (own) field.box?.suggest();
      field.showError(own ? withLabels(own.message, this.task) : "");
    }
  }

  /** These stand at their fields whatever becomes of the answer. */
  showQuestionProblems(problems: Problem[]): void {
    if (problems.length + this.questionProblems.length === 0) return;
    this.questionProblems = problems;
    this.showProblem(this.problem);
  }

  /** A way to go to the field at fault, if there is one. */
  finder(problem: Problem): (() => void) | undefined {
    const { setting = "" } = problem;
    return this.entries.has(setting) ? () => this.focus(setting) : undefined;
  }

  focus(name: string): void {
    const field = this.entries.get(name)?.field;
    field?.unfold();
    field?.control.element.focus();
  }

  isInUse(name: string): boolean {
    const entry = this.entries.get(name);
    const group = entry?.group ?? this.plans.find(({ question }) => question?.flag === name);
    if (group?.question && !this.asked.has(group.question.topic)) return false;
    return this.core.in_use.includes(name) && (entry?.plan.when?.(this.settings) ?? true);
  }

  private onInput(name: string, text: string): void {
    if (name === "method") {
      this.useMethod(text);
      return;
    }
    this.settings[name] = text;
    this.refresh();
    this.onChange(name);
  }

  private consultCore(): void {
    this.core = inForce({ task: this.task, settings: this.settings, data: undefined });
  }

  /** Paper lists every input that has a value, folded or not, and leaves out the groups that have none. */
  private followPrinting(): void {
    for (const element of this.unfoldedForPaper.splice(0)) element.open = false;
    for (const element of this.groups.values()) {
      element.classList.toggle("unset", !element.querySelector(".field:not(.unset, [hidden])"));
      if (isPrinting && !element.open) this.unfoldedForPaper.push(element);
      element.open ||= isPrinting;
    }
  }

  private refresh(): void {
    this.consultCore();
    const wereUnused = this.unused;
    this.unused = new Set([...this.entries.keys(), ...this.questionNames].filter((name) => !this.isInUse(name)));
    for (const [name, { field, plan }] of this.entries) {
      if (this.unused.has(name) !== wereUnused.has(name)) field.element.hidden = this.unused.has(name);
      field.setDefault(plan.whenEmpty ?? this.core.defaults[name] ?? "", Boolean(this.settings[name]));
      if (plan.offers && field.control instanceof Menu)
        field.control.offer((value) => plan.offers?.(value, this.settings) ?? true);
    }
    for (const [group, element] of this.groups) {
      setAttributes(element, { hidden: namesOf(group).every((name) => this.unused.has(name)) });
    }
    for (const [group, element] of this.gists) {
      const shown = [...this.entries].filter(([name, entry]) => entry.group === group && !this.unused.has(name));
      const items = shown.flatMap(([, { field }]) => field.gist ?? []);
      setText(element, items.length > 0 ? words.list({ items }) : (group.usual ?? ""));
    }
    this.showNumbers();
  }

  /** Updates what follows the numbers in the fields, whether typed or suggested. */
  private showNumbers(): void {
    for (const illustration of this.illustrations) illustration.show((name) => this.number(name));
    for (const [name, { field, plan }] of this.entries) {
      if (this.unused.has(name)) continue;
      field.fit();
      if (plan.slider) field.slider?.place(plan.slider((other) => this.number(other)));
    }
  }
}
