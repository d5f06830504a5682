// Which language the page speaks: that of its address, or else the user's last choice, or else the browser's.

export type Language = "en" | "zh";

const KEY = "backstop language";
const VERSION = 1;

export const languageNamed = (tag: unknown) =>
  (["en", "zh"] as const).find((known) => String(tag).toLowerCase().split("-")[0] === known);

function remembered(): Language | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return stored.version === VERSION ? languageNamed(stored.language) : undefined;
  } catch {
    return undefined;
  }
}

/** The page rewrites its fragment, so a language that must outlast a reload goes in the query. */
function putInAddress(language: Language | undefined): void {
  const url = new URL(location.href);
  if (language) url.searchParams.set("lang", language);
  else url.searchParams.delete("lang");
  history.replaceState(history.state, "", url);
}

export function wantedLanguage(): Language {
  const [linked, asked] = [location.hash.slice(1), location.search].map((part) =>
    languageNamed(new URLSearchParams(part).get("lang")),
  );
  if (linked) putInAddress(linked);
  return linked ?? asked ?? remembered() ?? navigator.languages.map(languageNamed).find(Boolean) ?? "en";
}

export function forgetLanguage(): void {
  try {
    localStorage.removeItem(KEY);
  } catch {
    // Storage that is blocked holds nothing.
  }
}

function remember(language: Language): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, language }));
    return true;
  } catch {
    return false;
  }
}

/** The user's own choice is remembered, and a link's is not. */
export function reloadIn(language: Language, isChoice: boolean): void {
  putInAddress(isChoice && remember(language) ? undefined : language);
  location.reload();
}
