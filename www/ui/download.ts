// Hands the user a file made on the page.

import { h } from "./dom";

export function download(name: string, contents: BlobPart, type: string): void {
  const url = URL.createObjectURL(new Blob([contents], { type }));
  h("a", { href: url, download: name }).click();
  // The browser fetches it a moment after the click.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
