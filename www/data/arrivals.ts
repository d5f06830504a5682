// How new files stand to those that are already there, and the reading of them all.

import type { DataPreview } from "#reader";
import { type Entry, hasBank, isAsked, PASTED, type Reader, type Reading, readingOf, stemOf } from "./reading";

const areNamesakes = (one: Entry, other: Entry) => one.file.name === other.file.name && one.file.name !== PASTED;

export interface Added {
  entries: Entry[];
  /** The names of the usable files that newer versions replaced. */
  replaced: string[];
}

/**
 * A file is a newer version of another of its name only if their figures agree, and it then takes that one's
 * corrections. One whose figures differ is asked about.
 */
export async function withAdded({ entries, preview }: Reading, added: Entry[], reader: Reader): Promise<Added> {
  const isRefused = (entry: Entry) => preview.files[entries.indexOf(entry)]?.problem;
  const kept = entries.filter((old) => !(isRefused(old) && added.some((entry) => areNamesakes(old, entry))));
  const [rest, replaced]: [Entry[], string[]] = [[], []];

  for (const entry of added) {
    const namesakes = kept.filter((old) => entries.includes(old) && areNamesakes(old, entry));
    const verdicts = [];
    for (const old of namesakes) verdicts.push(await reader.agree([old], [{ ...entry, ...inherited(old) }]));

    const older = namesakes[verdicts.indexOf(true)];
    if (older) {
      kept[kept.indexOf(older)] = { ...entry, ...inherited(older) };
      replaced.push(entry.file.name);
    } else rest.push(verdicts.includes(false) ? { ...entry, standing: "asked" } : entry);
  }
  return { entries: [...kept, ...rest], replaced };
}

const inherited = ({ corrections, standing }: Entry) => ({ corrections, standing });

export type Answer = "together" | "apart" | "replace";

/** The files once the user has said whose those are that were asked about. */
export async function withAnswer(entries: Entry[], answer: Answer, reader: Reader): Promise<Entry[]> {
  const asked = entries.filter(isAsked);
  if (answer === "apart") return asked.map((entry) => ({ ...entry, standing: undefined }));

  const older = new Map<Entry, Entry | undefined>();
  if (answer === "replace") for (const entry of asked) older.set(entry, await rivalOf(entry, entries, reader));
  const kept = entries.filter((entry) => ![...older.values()].includes(entry));
  return kept.map((it) => (isAsked(it) ? { ...it, standing: older.get(it)?.standing ?? "joined" } : it));
}

/** A bank's prices and its statements often share a name, and only the one that a file contradicts is replaced. */
async function rivalOf(entry: Entry, entries: Entry[], reader: Reader): Promise<Entry | undefined> {
  const namesakes = entries.filter((old) => !isAsked(old) && areNamesakes(old, entry));
  for (const old of namesakes) if ((await reader.agree([old], [entry])) === false) return old;
  return namesakes.find(({ standing }) => standing) ?? namesakes[0];
}

export interface Request {
  /** The opened data as a file, with its text. */
  base: { entry: Entry; tidy: string } | undefined;
  entries: Entry[];
  /** Whether the view needs one bank's data alone, and which. */
  isOneBank: boolean;
  bank: string | undefined;
  /** The banks that were there before. One that is new is then shown in place of `bank`. */
  knownBanks?: string[];
  /** Whether a further file with a bank needs the user's word. */
  asks: boolean;
  /** The files that have just come, which are asked about together. */
  added?: Entry[];
  /** Whether the user has said that these are not the earlier data. */
  isNewData?: boolean;
}

/** Gives each file that has a bank its standing, and settles a question that no longer has two sides. */
async function withStandings(request: Request, preview: DataPreview, reader: Reader): Promise<Entry[]> {
  const { entries, isOneBank, asks } = request;
  const withBank = entries.filter((_, k) => hasBank(preview.files[k]));
  const earlier = withBank.filter(({ standing }) => standing === "first" || standing === "joined");
  const fresh = withBank.filter(({ standing }) => !standing);

  const mayBeOther = asks && earlier.length > 0 && fresh.length > 0;
  const isOther = mayBeOther && !(isOneBank && (await reader.agree(earlier, fresh)));
  const isOpen = (entry: Entry) =>
    (earlier.length > 0 && withBank.includes(entry)) ||
    entries.some((other) => !isAsked(other) && areNamesakes(entry, other));
  const isAsking = isOther || entries.some((entry) => isAsked(entry) && isOpen(entry));
  const hasFirst = entries.some(({ standing }) => standing === "first");

  return entries.map((entry) => {
    const isAdded = !entry.standing && request.added?.some(({ id }) => id === entry.id);
    if (isAsking) return fresh.includes(entry) || isAdded ? { ...entry, standing: "asked" } : entry;
    if (entry.standing === "joined" && !withBank.includes(entry)) return { ...entry, standing: undefined };
    const isFirst = fresh.includes(entry) || isAsked(entry) || (entry.standing === "joined" && !hasFirst);
    return isFirst ? { ...entry, standing: withBank.includes(entry) ? "first" : undefined } : entry;
  });
}

function chooseBank(banks: string[], wanted: string | undefined, { knownBanks, entries }: Request) {
  if (banks.length < 2) return undefined;
  // The earlier file's bank is not new, though only now does it need a name.
  const earlier = entries.filter(({ standing }) => standing === "first").map(stemOf);
  const isNew = (bank: string) => knownBanks?.length && !knownBanks.includes(bank) && !earlier.includes(bank);
  return banks.find(isNew) ?? banks.find((bank) => bank === wanted) ?? banks[0];
}

export async function read(request: Request, reader: Reader): Promise<Reading> {
  const { base, isOneBank, bank: asked } = request;
  if (request.entries.length === 0) return readingOf(base?.tidy);
  const previewOf = async (entries: Entry[]) => {
    const preview = await reader.preview(base ? [base.entry, ...entries] : entries);
    return { ...preview, files: preview.files.slice(base ? 1 : 0) };
  };

  const preview = await previewOf(request.entries);
  const entries = await withStandings(request, preview, reader);
  const { banks, files } = entries.some(isAsked) ? await previewOf(entries.filter((it) => !isAsked(it))) : preview;

  const kept = asked && (await reader.keptNames(asked));
  const renaming = asked && kept ? { asked, kept } : undefined;
  const bank = isOneBank && !base ? chooseBank(banks, kept ?? asked, request) : undefined;
  const tidy = files.some((file) => !file.problem) ? await reader.tidy(bank) : base?.tidy;
  return { base: base?.tidy, entries, preview, banks, bank, renaming, tidy };
}
