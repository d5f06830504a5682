// How a view says which fields its form has, and in which groups.

import type { Topic } from "#core";
import type { Range } from "./slider";

export type Settings = Record<string, string>;

export interface FieldPlan {
  name: string;
  /** The slider's range, in the unit that the field shows, given the numbers in the form. */
  slider?: (number: (name: string) => number) => Range;
  /** The core says when a setting applies. This is for one that the view holds back even so. */
  when?: (settings: Settings) => boolean;
  /** What an empty field comes to, where the core has no default. A slider needs a number to start from. */
  whenEmpty?: string;
  /** For a choice: whether one of its values applies. */
  offers?: (value: string, settings: Settings) => boolean;
  /** For text: whether its numbers are percentages, which then need no sign. */
  isInPercent?: (settings: Settings) => boolean;
}

export interface GroupPlan {
  title: string;
  isFolded?: boolean;
  fields: (string | FieldPlan)[];
  /** What it assumes while its fields are at their defaults. A folded group says this, or else what it holds. */
  usual?: string;
  /** Shown after the fields. */
  illustration?: () => Illustration;
  /** Its fields then stand under that topic, not in the form, and are in force only while it is open. */
  question?: Question;
}

export interface Question {
  topic: Topic;
  /** A setting with no field, which says only that the question is asked. */
  flag?: string;
  /** What it starts with when it is first opened. */
  opening(settings: Settings): Settings;
}

export const namesOf = ({ fields, question }: GroupPlan) => [
  ...fields.map((field) => (typeof field === "string" ? field : field.name)),
  ...(question?.flag ? [question.flag] : []),
];

/** A picture that follows the numbers in the form. */
export interface Illustration {
  element: HTMLElement;
  show(number: (name: string) => number): void;
}
