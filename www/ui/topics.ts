// The questions beneath an answer. What lies under one is drawn only while it is open.

import type { Section, Task, Topic } from "#core";
import { words } from "../words";
import { type Child, fill, h, keepingFocus, setText } from "./dom";
import type { Form } from "./form";
import { keepOpenTopics, openTopics } from "./open-topics";
import type { Panels } from "./panels";

type Question = Exclude<Topic, "picture">;

/** In the order in which they are offered. */
const QUESTIONS = Object.keys(words.topics) as Question[];

interface Fold {
  element: HTMLDetailsElement;
  heading: HTMLElement;
  /** Stands above its sections, from one answer to the next. */
  aside: HTMLElement;
  body: HTMLElement;
  /** As it was last drawn. */
  isOpen: boolean;
}

export class Topics {
  readonly element = h("div", { class: "topics" });
  /** Those to offer even when no section has come for them, since they are worked out only when opened. */
  lazy: Topic[] = [];
  /** Those that are not worded as usual. */
  headings: Partial<Record<Topic, string>> | undefined;
  onOpen: ((topic: Topic) => void) | undefined;
  private readonly folds = new Map<Topic, Fold>();
  private readonly open: Set<Topic>;
  /** Undefined while there is no answer to ask about. */
  private sections: Section[] | undefined;
  private asked = new Set<string>();

  constructor(
    private readonly view: Task,
    private readonly form: Form,
    private readonly panels: Panels,
  ) {
    this.headings = words.topicsOf[view];
    this.open = openTopics(view);
  }

  /** A topic that has fields is open just when they are in force, so that links keep it. */
  isOpen(topic: Topic): boolean {
    return this.form.questions.has(topic) ? this.form.isAsked(topic) : this.open.has(topic);
  }

  aside(topic: Topic): HTMLElement {
    return this.fold(topic).aside;
  }

  show(sections: Section[] | undefined): void {
    this.sections = sections;
    if (sections) this.openWhatWasAskedFor(sections);
    this.draw();
  }

  private openWhatWasAskedFor(sections: Section[]): void {
    const asked = sections.filter((section) => section.is_asked_for);
    for (const { id, topic } of asked) if (!this.asked.has(id)) this.open.add(topic);
    this.asked = new Set(asked.map(({ id }) => id));
  }

  private draw(): void {
    const { sections } = this;
    const isOffered = (topic: Topic) =>
      this.form.offers(topic) || this.lazy.includes(topic) || sections?.some((section) => section.topic === topic);

    const folds = (sections ? QUESTIONS.filter(isOffered) : []).map((topic) => {
      const fold = this.fold(topic);
      const { element, heading, body } = fold;
      const own = this.isOpen(topic) ? (sections ?? []).filter((section) => section.topic === topic) : [];
      setText(heading, this.headings?.[topic] ?? words.topics[topic]);
      // A browser tells of a toggle a moment later, and one that it has yet to tell of must stand.
      if (fold.isOpen !== this.isOpen(topic)) element.open = fold.isOpen = this.isOpen(topic);
      keepingFocus(() => fill(body, ...own.map((section): Child => this.panels.section(section, own.length > 1))));
      return element;
    });
    keepingFocus(() => fill(this.element, ...folds));
  }

  private fold(topic: Topic): Fold {
    const known = this.folds.get(topic);
    if (known) return known;

    const [heading, aside, body] = [h("h3"), h("div", { class: "aside" }), h("div")];
    const fields = this.form.questions.get(topic);
    const element = h(
      "details",
      { class: "topic", "data-topic": topic },
      h("summary", {}, heading),
      fields,
      aside,
      body,
    );
    element.addEventListener("toggle", () => element.open !== this.isOpen(topic) && this.toggle(topic, element.open));

    const fold = { element, heading, aside, body, isOpen: false };
    this.folds.set(topic, fold);
    return fold;
  }

  private toggle(topic: Topic, isOpen: boolean): void {
    if (this.form.questions.has(topic)) this.form.ask(topic, isOpen);
    else {
      this.open[isOpen ? "add" : "delete"](topic);
      keepOpenTopics(this.view, this.open);
      if (isOpen) this.onOpen?.(topic);
    }
    this.draw();
  }
}
