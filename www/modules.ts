// Loads the WebAssembly modules, from beside the page or from inside it.

import { byId } from "./ui/dom";
import { words } from "./words";

export type ModuleName = "core" | "fitter" | "reader";

export const isSingleFile = byId("fitter").dataset.url === undefined;

export class DownloadFailed extends Error {}

async function downloaded(url: string): Promise<ArrayBuffer> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(words.httpError({ status: response.status }));
    return await response.arrayBuffer();
  } catch (error) {
    throw new DownloadFailed(error instanceof Error ? error.message : String(error));
  }
}

async function moduleBytes(source: HTMLElement): Promise<ArrayBuffer> {
  if (source.dataset.url !== undefined) return downloaded(source.dataset.url);
  const packed = Uint8Array.from(atob(source.textContent ?? ""), (character) => character.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

const modules = new Map<ModuleName, Promise<WebAssembly.Module>>();

/** Compiled once, on first use, and shared by the workers that run it. A failure is tried again next time. */
export function compiled(wanted: ModuleName): Promise<WebAssembly.Module> {
  // The fitter holds the core too, and the one file has no reason to carry that twice.
  const name = isSingleFile && wanted === "core" ? "fitter" : wanted;
  const module = modules.get(name) ?? moduleBytes(byId(name)).then((bytes) => WebAssembly.compile(bytes));
  modules.set(name, module);
  module.catch(() => modules.delete(name));
  return module;
}

export function startupAdvice(error: unknown): string {
  if (typeof WebAssembly === "undefined" || error instanceof WebAssembly.CompileError) {
    return words.oldBrowser;
  }
  return words.notLoaded({ detail: error instanceof Error ? error.message : String(error) });
}
